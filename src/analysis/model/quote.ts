import type { Annotation, Token, Value } from './definitions.js'

/** An annotation on one line, for a message. The strings inside a condition are left out: they could be secrets. */
export function quoteAnnotation({ name, written }: Annotation): string {
  return `${name}: ${quote(written)}`
}

const quoteToken = ({ kind, text }: Token): string => (kind === 'string' ? "'…'" : text)

function quote(value: Value): string {
  switch (value.kind) {
    case 'array':
      return `[${value.items.map(quote).join(', ')}]`
    case 'record':
      return `{ ${value.fields.map(({ name, written }) => `${name}: ${quote(written)}`).join(', ')} }`
    case 'expression':
      return `(${value.tokens.map(quoteToken).join(' ')})`
    case 'string':
      return `'${value.text.replace(/'[^']*'/g, '…').replace(/[\s`]+/g, ' ')}'`
    default:
      return 'text' in value ? value.text : '…'
  }
}
