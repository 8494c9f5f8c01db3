import { parseArgs } from 'node:util'
import { nearest } from '../analysis/nearest.js'
import { PROFILES, type ReviewRequest } from '../request.js'
import { ReviewError } from '../review-error.js'
import { SEVERITIES } from '../rules/categories.js'

const FLAGS = {
  C: { type: 'string', short: 'C' },
  'fail-on': { type: 'string' },
  'only-new': { type: 'boolean' },
  profile: { type: 'string' },
  json: { type: 'string' },
  sarif: { type: 'string' },
  explain: { type: 'string' },
  'list-rules': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' }
} as const

/** The arguments that are not options. After `--` they are paths, whatever they look like. */
export interface Operands {
  words: readonly string[]
  arePaths: boolean
}

export interface Options {
  help: boolean
  version: boolean
  listRules: boolean
  explain?: string
  folder: string
  operands: Operands
  settings: Pick<ReviewRequest, 'failOn' | 'onlyNew' | 'profile' | 'jsonFile' | 'sarifFile'>
}

interface Flag {
  name: string
  rawName: string
  value?: string
  inlineValue?: boolean
}

export function parseOptions(args: string[]): Options {
  // Node's own errors name no nearest option, so the flags are checked first.
  const { tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true })
  for (const token of tokens) if (token.kind === 'option') checkFlag(token)
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true })
  if (positionals.includes('')) throw usageError("An argument is empty. Name a path or 'base..head'.")
  const firstOperand = tokens.find(token => token.kind !== 'option')
  return {
    help: values.help ?? false,
    version: values.version ?? false,
    listRules: values['list-rules'] ?? false,
    explain: values.explain,
    folder: values.C ?? '.',
    operands: { words: positionals, arePaths: firstOperand?.kind === 'option-terminator' },
    settings: {
      failOn: oneOf('--fail-on', values['fail-on'], [...SEVERITIES, 'none']) ?? 'critical',
      onlyNew: values['only-new'] ?? false,
      profile: oneOf('--profile', values.profile, PROFILES),
      jsonFile: values.json,
      sarifFile: values.sarif
    }
  }
}

function checkFlag({ name, rawName, value, inlineValue }: Flag): void {
  const type = Object.entries(FLAGS).find(([known]) => known === name)?.[1].type
  if (type === undefined) {
    const suggestion = rawName.startsWith('--') ? nearest(name, Object.keys(FLAGS)) : undefined
    throw usageError(`Unknown option ${rawName}${suggestion === undefined ? '.' : `; did you mean --${suggestion}?`}`)
  }
  if (type === 'boolean' && value !== undefined) throw usageError(`${rawName} takes no value.`)
  const lacksValue = !value || (!inlineValue && value.startsWith('-'))
  if (type === 'string' && lacksValue) throw usageError(`${rawName} needs a value.`)
}

function oneOf<Value extends string>(
  flag: string,
  value: string | undefined,
  allowed: readonly Value[]
): Value | undefined {
  const found = allowed.find(candidate => candidate === value?.toLowerCase())
  if (found !== undefined || value === undefined) return found
  throw usageError(`${flag} cannot be '${value}'. Use one of: ${allowed.join(', ')}.`)
}

function usageError(problem: string): ReviewError {
  return new ReviewError(`${problem} See cap-review --help.`)
}
