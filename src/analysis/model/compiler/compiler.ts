import { createRequire } from 'node:module'
import type { Artifact, Dictionary, Expression, Message, Source } from './xsn.js'

interface Options {
  messages: Message[]
  docComment?: boolean
  attachValidNames?: boolean
  noDollarCalc?: boolean
  $xsnObjects?: boolean
  v6KeyPropagation?: boolean
}

interface LinkedModel {
  definitions: Dictionary<Artifact>
}

// The package's entry file offers CSN alone, and loads the back ends to make it.
interface CompilerCore {
  parseX(text: string, path: string, options: Options): Source
  compileSourcesX(sources: Dictionary<Source>, options: Options): LinkedModel
}

interface Propagator {
  propagate(model: LinkedModel): void
}

const coreAt = (compilerPath: string): CompilerCore =>
  createRequire(compilerPath)('./compiler/index.js') as CompilerCore

const isError = (message: Message): boolean => message.severity === 'Error'

function isCompilationError(error: unknown): error is Error & { model: LinkedModel } {
  return error instanceof Error && 'code' in error && error.code === 'ERR_CDS_COMPILATION_FAILURE'
}

interface Parsed {
  source: Source
  errors: Message[]
}

export function parse(compilerPath: string, path: string, text: string): Parsed {
  const core = coreAt(compilerPath)
  const parsed = tryParse(core, path, text)
  if (parsed) return parsed
  const $location = { file: path, line: firstFatalLine(core, path, text) }
  const error = {
    severity: 'Error',
    messageId: 'syntax-unexpected-token',
    message: 'Unexpected word',
    validNames: null
  }
  return { source: { location: { file: path } }, errors: [{ ...error, $location }] }
}

// The parser throws at a word such as `constructor` where a keyword may stand.
function tryParse(core: CompilerCore, path: string, text: string): Parsed | undefined {
  const messages: Message[] = []
  try {
    const source = core.parseX(text, path, { messages, docComment: true })
    source.location = { file: path }
    return { source, errors: messages.filter(isError) }
  } catch {
    return undefined
  }
}

function firstFatalLine(core: CompilerCore, path: string, text: string): number {
  const lines = text.split('\n')
  let [harmless, fatal] = [0, lines.length]
  while (fatal - harmless > 1) {
    const middle = Math.floor((harmless + fatal) / 2)
    if (tryParse(core, path, lines.slice(0, middle).join('\n'))) harmless = middle
    else fatal = middle
  }
  return fatal
}

/** Links the sources, which it changes. A model with errors comes back too, as far as it could be resolved. */
export function link(
  compilerPath: string,
  sources: Dictionary<Source>,
  dialect: Pick<Options, 'v6KeyPropagation'>
): LinkedModel & { errors: Message[] } {
  const messages: Message[] = []
  const options = {
    ...dialect,
    messages,
    docComment: true,
    attachValidNames: true,
    noDollarCalc: true,
    $xsnObjects: true
  }
  try {
    return { definitions: coreAt(compilerPath).compileSourcesX(sources, options).definitions, errors: [] }
  } catch (error) {
    if (!isCompilationError(error)) throw error
    // Some errors on generated definitions have no place. They repeat an error that has one.
    const errors = messages.filter(message => isError(message) && message.$location.file)
    propagateDespiteErrors(compilerPath, error.model)
    return { definitions: error.model.definitions, errors }
  }
}

// The compiler stops before its last phase, which passes annotations and types on to projections.
function propagateDespiteErrors(compilerPath: string, model: LinkedModel): void {
  const propagator = createRequire(compilerPath)('./compiler/propagator.js') as Propagator
  try {
    propagator.propagate(model)
  } catch (error) {
    if (!isCompilationError(error)) throw error
  }
}

/** Parses a condition that is written as a string. Undefined when it has a syntax error. */
export function parseCondition(compilerPath: string, text: string): Expression | undefined {
  const { source, errors } = parse(compilerPath, 'condition.cds', `entity V as select from T where ${text}\n;`)
  return errors.length > 0 ? undefined : source.artifacts?.V?.query?.where
}
