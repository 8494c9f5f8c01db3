import { parse, type ParseError, type ParserOptions, type ParserPlugin } from '@babel/parser'
import type { t } from './nodes.js'

export interface SyntaxFault {
  line: number
  message: string
}

export type Parsed = { program: t.Program; comments: t.Comment[] } | { fault: SyntaxFault }

const LENIENT: ParserOptions = {
  attachComment: false,
  createImportExpressions: true,
  errorRecovery: true,
  allowReturnOutsideFunction: true,
  allowNewTargetOutsideFunction: true,
  allowUndeclaredExports: true
}
const COMMON_PLUGINS: ParserPlugin[] = ['decorators-legacy', 'decoratorAutoAccessors', 'deprecatedImportAssert']

// In TypeScript these are type errors at most: declarations merge, and transpilers let the rest pass.
const TOLERATED_IN_TYPESCRIPT =
  /^(DeclarationMissingInitializer|DuplicateExport|DuplicateDefaultExport|Strict\w+|UnexpectedReservedWord)$/

const ONLY_IN_MODULES = /\b(import|export|await)\b/

export const isTypeScriptPath = (path: string): boolean => /\.[cm]?tsx?$/.test(path)

/** Parses JavaScript or TypeScript, as a module or as a script, whichever works. A RangeError means too deep a nesting. */
export function parseScript(path: string, text: string): Parsed {
  const typescript = isTypeScriptPath(path)
  const language: ParserPlugin[] = typescript ? [['typescript', { dts: /\.d\.[cm]?ts$/.test(path) }]] : ['jsx']
  const plugins = [...COMMON_PLUGINS, ...language]
  const looksLikeModule = typescript || path.endsWith('.mjs') || /^\s*(import\s*[\w{*'"]|export\s)/m.test(text)
  const first = attempt(text, { ...LENIENT, plugins, sourceType: looksLikeModule ? 'module' : 'script' }, typescript)
  if ('program' in first || !(looksLikeModule || ONLY_IN_MODULES.test(text))) return first
  const second = attempt(text, { ...LENIENT, plugins, sourceType: looksLikeModule ? 'script' : 'module' }, typescript)
  return 'program' in second ? second : first
}

function attempt(text: string, options: ParserOptions, typescript: boolean): Parsed {
  try {
    // The parser ends a line at these two separators as well; git and editors do not.
    const { program, comments, errors } = parse(text.replace(/[\u2028\u2029]/g, ' '), options)
    const error = errors?.find(found => !(typescript && isTypeError(found)))
    return error ? { fault: faultOf(error) } : { program, comments: comments ?? [] }
  } catch (error) {
    if (error instanceof SyntaxError && 'loc' in error) return { fault: faultOf(error as unknown as ParseError) }
    throw error
  }
}

function isTypeError(error: ParseError): boolean {
  return (
    ('syntaxPlugin' in error && error.syntaxPlugin === 'typescript') || TOLERATED_IN_TYPESCRIPT.test(error.reasonCode)
  )
}

function faultOf(error: ParseError): SyntaxFault {
  return { line: error.loc.line, message: error.message.replace(/\.? \(\d+:\d+\)$/, '') }
}
