import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser'
import { EMPTY, type DataFile, type DataNode } from './data-node.js'
import { lineFinder } from './lines.js'

/** Comments and trailing commas are faults, as they are to npm and CAP. The tree is whole in spite of them. */
export function parseJson(path: string, text: string): DataFile {
  const lineAt = lineFinder(text)

  function convert(node: Node, name?: Node): DataNode {
    const place = {
      ...EMPTY,
      path,
      line: lineAt(node.offset),
      endLine: lineAt(node.offset + Math.max(node.length - 1, 0)),
      key: name?.value as string | undefined,
      keyLine: lineAt((name ?? node).offset)
    }
    const children = node.children ?? []
    if (node.type === 'array') return { ...place, kind: 'array', items: children.map(item => convert(item)) }
    if (node.type !== 'object') return { ...place, kind: 'scalar', value: node.value as DataNode['value'] }
    const entries = new Map<string, DataNode>()
    for (const property of children) {
      const [key, value] = property.children ?? []
      if (key && value) entries.set(key.value as string, convert(value, key))
    }
    return { ...place, kind: 'object', entries }
  }

  const errors: ParseError[] = []
  const root = parseTree(text, errors, { disallowComments: true })
  const [error] = errors
  return {
    documents: root ? [convert(root)] : [],
    fault: error && { line: lineAt(Math.min(error.offset, text.trimEnd().length)), message: describe(error) }
  }
}

/** `CommaExpected` becomes "Comma expected". */
function describe({ error }: ParseError): string {
  return printParseErrorCode(error).replace(/(?<=.)[A-Z]/g, letter => ` ${letter.toLowerCase()}`)
}
