import { parseDocument } from 'yaml'

/** The content of a YAML file, or undefined when it has a fault. */
export function readYamlLeniently(text: string): unknown {
  const document = parseDocument(text)
  return document.errors.length === 0 ? document.toJS() : undefined
}
