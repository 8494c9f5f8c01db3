import { isChecked } from '../checks/checks.js'
import type { Handler } from '../handlers/handler.js'
import { handlersReaching } from '../handlers/request-code.js'
import type { Step } from '../location.js'
import { nameOf, startOf, type Node } from '../syntax/nodes.js'
import { isIndex, ITEM, type Path } from '../values/value.js'
import { KEY } from '../values/writes.js'
import { inputTypeOf, type InputType } from './input-types.js'
import type { Position, Sink } from './position.js'
import { sourcesOf, type Source } from './trace.js'

/** Request input that reaches an expression. */
export interface Input {
  /** Such as `req.data.title`. */
  name: string
  type: InputType
  /** From the request: `['data', 'title']`. */
  path: Path
  /** None for a part of Express's request. */
  handler?: Handler
  /** The expression is a string that holds it, not the input as it came. */
  stringified: boolean
  /** From where it enters to the expression. */
  flow: Step[]
}

export interface InputQuery {
  /** The part of the expression's value to follow: `[ITEM]` for the items of a list, `[KEY]` for an object's keys. */
  path?: Path
  /** It decides which tests and replacements make text safe. The default is `query`. */
  sink?: Sink
  /** Only input that starts the string, or follows a bare URL scheme, counts. The default for `host`. */
  startOnly?: boolean
}

/** The request input of any type, checked or not, that an expression is or holds as text. */
export function inputsOf(node: Node, query: InputQuery = {}): Input[] {
  return traced(node, query).flatMap(source => inputFrom(source) ?? [])
}

/** The first input that can put any characters into the expression, is not cleaned or checked, and is accepted. */
export function textInputOf(
  node: Node,
  query: InputQuery = {},
  accepts: (input: Input) => boolean = () => true
): Input | undefined {
  for (const source of traced(node, query)) {
    const input = inputFrom(source)
    if (input && carriesText(input) && accepts(input) && !isChecked(source, query.sink ?? 'query')) return input
  }
  return undefined
}

function traced(node: Node, { path = [], sink = 'query', startOnly = sink === 'host' }: InputQuery): Source[] {
  return sourcesOf({ node, path, startOnly, stringified: false }, sink).filter(source => canBeSameObject(source, node))
}

/** Input that one handler puts into an object's field reaches only the methods that this handler calls. */
function canBeSameObject({ handler, position }: Source, use: Node): boolean {
  return !handler || !stopsFrom(position).some(({ inField }) => inField) || handlersReaching(use).includes(handler)
}

function carriesText({ type, stringified }: Input): boolean {
  return type === 'texts' ? stringified : type !== 'typed'
}

function inputFrom(source: Source): Input | undefined {
  const declared = inputTypeOf(source)
  if (!declared) return undefined
  const { handler, path, position } = source
  const stops = stopsFrom(position)
  // What is parsed from JSON text can have any shape.
  const type = declared === 'string' && position.parsed ? 'undeclared' : declared
  const name = `req${path.map(stepText).join('')}`
  return { name, type, path, handler, stringified: position.stringified, flow: flowOf(stops, name) }
}

function stepText(step: string): string {
  if (step === ITEM || step === KEY) return '[…]'
  if (isIndex(step)) return `[${step}]`
  return /^[a-z_$][\w$]*$/i.test(step) ? `.${step}` : `['${step}']`
}

function stopsFrom(position: Position): Position[] {
  const stops: Position[] = []
  for (let stop: Position | undefined = position; stop; stop = stop.next) stops.push(stop)
  return stops
}

/** One step for each line, starting where the input itself is taken from the request. */
function flowOf(stops: readonly Position[], name: string): Step[] {
  const entry = Math.max(
    0,
    stops.findIndex(({ path }) => path.every(isIndex))
  )
  const steps: Step[] = []
  for (const { node } of stops.slice(entry)) {
    const { path, line, endLine } = startOf(node)
    const last = steps.at(-1)
    const written = nameOf(node)
    if (last?.path === path && last.line === line) continue
    if (!last || written !== '…') steps.push({ path, line, endLine, name: last ? written : name })
  }
  return steps
}
