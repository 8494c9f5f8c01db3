export const SEVERITIES = ['critical', 'high', 'medium', 'low'] as const
export type Severity = (typeof SEVERITIES)[number]

/** The category alone decides the severity. */
export const CATEGORIES = {
  Security: 'critical',
  Concurrency: 'critical',
  'Runtime exception risk': 'high',
  Performance: 'high',
  'Dependency hygiene': 'high',
  'Missing/incorrect JSDoc': 'medium',
  'Hardcoded user-facing messages (i18n)': 'medium',
  'Dead code': 'low',
  'Unnecessary comments': 'low',
  'Unused code': 'low'
} as const satisfies Record<string, Severity>
export type Category = keyof typeof CATEGORIES

/** Each folder of `src/rules/`: its page in `references/`, and the category of its rules unless they name one. */
export const BOOKS = {
  security: { page: 'security-checklist.md', category: 'Security' },
  concurrency: { page: 'concurrency-checklist.md', category: 'Concurrency' },
  runtime: { page: 'runtime-exceptions.md', category: 'Runtime exception risk' },
  performance: { page: 'performance-checklist.md', category: 'Performance' },
  dependencies: { page: 'dependency-hygiene.md', category: 'Dependency hygiene' },
  jsdoc: { page: 'jsdoc-conventions.md', category: 'Missing/incorrect JSDoc' },
  i18n: { page: 'i18n-conventions.md', category: 'Hardcoded user-facing messages (i18n)' },
  quality: { page: 'code-quality-checklist.md', category: 'Dead code' },
  mobile: { page: 'mobile-offline.md', category: 'Runtime exception risk' }
} as const satisfies Record<string, { page: string; category: Category }>
export type Book = keyof typeof BOOKS
