import { isAlias, isMap, isScalar, isSeq, parseAllDocuments, type ParsedNode, type YAMLError } from 'yaml'
import { EMPTY, type DataFault, type DataFile, type DataNode } from './data-node.js'
import { lineFinder } from './lines.js'

// The parser's own messages may quote the file, and with it a secret.
const FAULTS: Partial<Record<YAMLError['code'], string>> = {
  BAD_INDENT: 'Wrong indentation or a missing closing bracket',
  BAD_DQ_ESCAPE: 'Invalid escape sequence',
  BAD_SCALAR_START: 'A value that starts with a reserved character needs quotes',
  BLOCK_AS_IMPLICIT_KEY: 'Wrong indentation, or a value with a colon that needs quotes',
  MISSING_CHAR: 'A quote, colon, comma or space is missing',
  MULTILINE_IMPLICIT_KEY: 'Wrong indentation or a missing colon',
  TAB_AS_INDENT: 'Tabs are not allowed as indentation'
}

/** An alias holds the plain values of its anchor but none of its collections, so that aliases cannot multiply the tree. */
export function parseYaml(path: string, text: string): DataFile {
  const lineAt = lineFinder(text)
  const anchors = new Map<string, DataNode>()

  function convert(node: ParsedNode | null, name?: ParsedNode): DataNode {
    const [start, end] = (node ?? name)?.range ?? [0, 0]
    const line = lineAt(start)
    const converted = {
      ...EMPTY,
      ...contentOf(node),
      path,
      line,
      endLine: lineAt(Math.max(start, end - 1)),
      key: isScalar(name) ? String(name.value) : undefined,
      keyLine: name ? lineAt(name.range[0]) : line
    }
    if (node?.anchor) anchors.set(node.anchor, converted)
    return converted
  }

  function contentOf(node: ParsedNode | null): Partial<DataNode> & Pick<DataNode, 'kind'> {
    if (isAlias(node)) return shallowCopy(anchors.get(node.source))
    if (isSeq(node)) return { kind: 'array', items: node.items.map(item => convert(item)) }
    if (!isMap(node)) return { kind: 'scalar', value: plainValue(node?.value) }
    const values = node.items.map(({ key, value }) => convert(value, key))
    return { kind: 'object', entries: new Map(values.map(value => [value.key ?? '', value])) }
  }

  const faultOf = ({ pos, code }: YAMLError): DataFault => ({
    line: lineAt(Math.min(pos[0], text.trimEnd().length)),
    message: FAULTS[code] ?? 'Unexpected text'
  })

  // The deployment tools accept a repeated key.
  const documents = parseAllDocuments(text, { uniqueKeys: false, prettyErrors: false })
  const errors = documents.flatMap(document => document.errors)
  if (errors.some(error => error.code === 'RESOURCE_EXHAUSTION')) throw new RangeError('YAML is nested too deeply')
  return { documents: documents.map(({ contents }) => convert(contents)), fault: errors[0] && faultOf(errors[0]) }
}

function shallowCopy(anchor: DataNode | undefined): Partial<DataNode> & Pick<DataNode, 'kind'> {
  if (!anchor) return { kind: 'scalar', value: null }
  return {
    kind: anchor.kind,
    value: anchor.value,
    items: anchor.items.filter(item => item.kind === 'scalar'),
    entries: new Map([...anchor.entries].filter(([, entry]) => entry.kind === 'scalar'))
  }
}

function plainValue(value: unknown): DataNode['value'] {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' ? value : null
}
