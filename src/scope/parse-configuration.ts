import { parse } from 'yaml'
import { nearest } from '../analysis/nearest.js'
import { PROFILES } from '../request.js'
import { messageOf } from '../review-error.js'
import { isObject, type JsonObject } from '../source/manifest.js'
import { ConfigurationError, DEFAULTS, type Configuration, type IgnoreEntry } from './configuration.js'

const KEYS = ['profile', 'rules', 'include', 'exclude', 'ignore', 'inline-ignores']
const IGNORE_KEYS = ['rule', 'path', 'reason']

export function parseConfiguration(text: string): Configuration {
  const file = mapping(parseYaml(text), 'the file', KEYS)
  const rules = Object.entries(mapping(file.rules, '`rules`'))
  return {
    profile: oneOf(file.profile ?? DEFAULTS.profile, '`profile`', PROFILES),
    rules: new Map(rules.map(([id, value]) => [id, isOn(value, `\`${id}\``)])),
    include: list(file.include, '`include`').map(value => pattern(value, 'each entry of `include`')),
    exclude: list(file.exclude, '`exclude`').map(value => pattern(value, 'each entry of `exclude`')),
    ignore: list(file.ignore, '`ignore`').map(ignoreEntry),
    inlineIgnores: isOn(file['inline-ignores'] ?? DEFAULTS.inlineIgnores, '`inline-ignores`')
  }
}

function parseYaml(text: string): unknown {
  try {
    return parse(text, { logLevel: 'error' })
  } catch (error) {
    // Further lines of the message quote the file.
    const [cause] = messageOf(error).split(/:?\n/)
    throw new ConfigurationError(`it is not valid YAML (${cause}). A pattern that starts with * or ! needs quotes.`)
  }
}

function ignoreEntry(value: unknown, index: number): IgnoreEntry {
  const place = `entry ${index + 1} of \`ignore\``
  const entry = mapping(value, place, IGNORE_KEYS)
  return {
    rule: words(entry.rule, `\`rule\` in ${place}`),
    path: entry.path === undefined ? undefined : pattern(entry.path, `\`path\` in ${place}`),
    reason: words(entry.reason, `\`reason\` in ${place}`)
  }
}

function mapping(value: unknown, place: string, keys?: readonly string[]): JsonObject {
  const found = value ?? {}
  if (!isObject(found)) throw new ConfigurationError(`${place} must be a mapping of names to values.`)
  const unknown = keys && Object.keys(found).find(key => !keys.includes(key))
  if (!keys || unknown === undefined) return found
  throw new ConfigurationError(`unknown key \`${unknown}\` in ${place}; ${advice(unknown, keys)}`)
}

function list(value: unknown, place: string): unknown[] {
  const found = value ?? []
  if (Array.isArray(found)) return found
  throw new ConfigurationError(`${place} must be a list: put it in [ ], or start each entry with a dash.`)
}

function oneOf<Value extends string>(value: unknown, place: string, allowed: readonly Value[]): Value {
  const found = allowed.find(candidate => candidate === value)
  if (found !== undefined) return found
  const given = typeof value === 'string' ? value : JSON.stringify(value)
  throw new ConfigurationError(`${place} cannot be \`${given}\`; ${advice(given, allowed)}`)
}

function isOn(value: unknown, place: string): boolean {
  if (typeof value === 'boolean') return value
  return ['on', 'true'].includes(oneOf(value, place, ['on', 'off', 'true', 'false']))
}

function words(value: unknown, place: string): string {
  if (typeof value === 'string' && value.trim() !== '') return value.trim()
  throw new ConfigurationError(`${place} must be given, as text.`)
}

// In a gitignore pattern `./` matches nothing; whoever writes it means the project's root.
function pattern(value: unknown, place: string): string {
  return words(value, place).replace(/^(!?)\.\//, '$1/')
}

function advice(given: string, allowed: readonly string[]): string {
  const suggestion = nearest(given, allowed)
  return suggestion === undefined ? `use one of: ${allowed.join(', ')}.` : `did you mean \`${suggestion}\`?`
}
