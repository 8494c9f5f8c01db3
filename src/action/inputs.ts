import { getInput } from '@actions/core'
import type { FailOn, Profile } from '../request.js'
import { ReviewError } from '../review-error.js'

export interface Inputs {
  base?: string
  head?: string
  files: readonly string[]
  workingDirectory: string
  failOn: FailOn
  onlyNew: boolean
  profile?: Profile
  jsonFile?: string
  sarifFile?: string
  annotations: boolean
  uploadArtifact: boolean
  artifactName: string
  token?: string
}

const LEVELS: readonly FailOn[] = ['critical', 'high', 'medium', 'low', 'none']
const PROFILES: readonly Profile[] = ['default', 'strict']

/** An input that a workflow sets to an empty expression arrives empty, so the defaults of action.yml stand here too. */
export function readInputs(): Inputs {
  return {
    base: text('base'),
    head: text('head'),
    files: lines('files'),
    workingDirectory: text('working-directory') ?? '.',
    failOn: choice('fail-on', LEVELS) ?? 'critical',
    onlyNew: flag('only-new') ?? false,
    profile: choice('profile', PROFILES),
    jsonFile: text('json-file'),
    sarifFile: text('sarif-file'),
    annotations: flag('annotations') ?? false,
    uploadArtifact: flag('upload-artifact') ?? true,
    artifactName: text('artifact-name') ?? 'cap-code-review',
    token: text('token')
  }
}

function text(name: string): string | undefined {
  return getInput(name) || undefined
}

function lines(name: string): string[] {
  return getInput(name)
    .split('\n')
    .map(line => line.trim())
    .filter(Boolean)
}

function choice<Value extends string>(name: string, values: readonly Value[]): Value | undefined {
  const given = text(name)
  if (given === undefined) return undefined
  const value = values.find(candidate => candidate === given.toLowerCase())
  if (value) return value
  throw new ReviewError(`The input '${name}' cannot be '${given}'. Use one of: ${values.join(', ')}.`)
}

function flag(name: string): boolean | undefined {
  const value = choice(name, ['true', 'false'])
  return value && value === 'true'
}
