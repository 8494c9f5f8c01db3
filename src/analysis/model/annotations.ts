import { locate, pathText, type Artifact, type Expression } from './compiler/xsn.js'
import type { Annotation, Definition, Field, Value } from './definitions.js'
import { tokensOf } from './expressions.js'

/** Whether the annotation is there with a value other than `false`. */
export function hasFlag(definition: Pick<Definition, 'annotations'>, name: string): boolean {
  const annotation = definition.annotations.get(name)
  return annotation !== undefined && annotation.value !== false
}

/** The items of an array, or the one value that stands in its place. */
export function itemsOf(value: Value | undefined): readonly Value[] {
  if (value === undefined) return []
  return value.kind === 'array' ? value.items : [value]
}

export function recordFieldOf(value: Value, name: string): Field | undefined {
  return value.kind === 'record' ? value.fields.find(field => field.name === name) : undefined
}

export function annotationsOf(artifact: Artifact, symbol: string): Map<string, Annotation> {
  const annotations = new Map<string, Annotation>()
  for (const name in artifact) {
    const assignment = name.startsWith('@') ? artifact[name as `@${string}`] : undefined
    if (assignment && assignment.val !== null) annotations.set(name, new Assignment(name, assignment, symbol))
  }
  return annotations
}

/** Most values are never looked at, so they are read on demand. */
export class Assignment implements Annotation {
  readonly location
  readonly inherited
  readonly #expression: Expression

  constructor(
    readonly name: string,
    expression: Expression,
    symbol: string
  ) {
    this.#expression = expression
    this.location = locate(expression.name?.location ? expression.name : expression, symbol)
    this.inherited = expression.$inferred === 'prop'
  }

  get value(): unknown {
    return csnOf(this.#expression)
  }

  get written(): Value {
    return annotationValueOf(this.#expression, this.location.symbol)
  }
}

function annotationValueOf(expression: Expression, symbol: string | undefined): Value {
  const { literal, val, sym, struct } = expression
  const location = locate(expression.location ? expression : expression.name, symbol)
  if (expression.$tokenTexts || expression.op) return { kind: 'expression', tokens: tokensOf(expression), location }
  if (expression.path) return { kind: 'path', text: pathText(expression), location }
  if (sym) return { kind: 'symbol', text: sym.id, location }
  if (Array.isArray(val))
    return { kind: 'array', items: val.map((item: Expression) => annotationValueOf(item, symbol)), location }
  if (literal === 'struct') {
    const fields = Object.entries(struct ?? {}).map(([name, field]) => {
      return { name, location: locate(field.name, symbol), written: annotationValueOf(field, symbol) }
    })
    return { kind: 'record', fields, location }
  }
  if (literal === 'number' || literal === 'null') return { kind: literal, location }
  if (literal === 'boolean' || literal === undefined) return { kind: 'boolean', location }
  return { kind: literal === 'string' ? 'string' : 'other', text: String(val), location }
}

function csnOf(expression: Expression): unknown {
  const { literal, val, sym, struct } = expression
  if (expression.$tokenTexts || expression.op || expression.path) {
    const words = tokensOf(expression).map(token => token.text)
    return { '=': words.join(' ') }
  }
  if (sym) return { '#': sym.id }
  if (Array.isArray(val)) return val.map(csnOf)
  if (literal !== 'struct') return val === undefined ? true : val
  return Object.fromEntries(Object.entries(struct ?? {}).map(([name, field]) => [name, csnOf(field)]))
}
