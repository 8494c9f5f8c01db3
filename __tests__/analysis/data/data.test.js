import fc from 'fast-check'
import { expect, test } from 'vitest'
import { stringify } from 'yaml'
import { child, descendants } from '../../../src/analysis/data/data-node.js'
import { parseJson } from '../../../src/analysis/data/json.js'
import { parseYaml } from '../../../src/analysis/data/yaml.js'

function plain({ kind, value, items, entries }) {
  if (kind === 'scalar') return value
  return kind === 'array' ? items.map(plain) : Object.fromEntries([...entries].map(([key, node]) => [key, plain(node)]))
}

test('both formats give the value that was written', () => {
  const roundTrip = text => {
    const value = JSON.parse(text)
    for (const { documents, fault } of [parseJson('a.json', text), parseYaml('a.yaml', stringify(value))]) {
      expect(fault).toBeUndefined()
      expect(plain(documents[0])).toEqual(value)
    }
  }
  fc.assert(fc.property(fc.json({ maxDepth: 3 }), roundTrip), { seed: 5, numRuns: 200 })
})

test('mutilated JSON has a fault exactly when JSON.parse refuses it', () => {
  const agrees = (whole, cut, insert) => {
    const text = whole.slice(0, cut % whole.length) + insert + whole.slice((cut % whole.length) + 1)
    const parsing = expect(() => JSON.parse(text))
    if (parseJson('a.json', text).fault) parsing.toThrow()
    else parsing.not.toThrow()
  }
  const insert = fc.constantFrom('', ',', '"', '}', '//', ' ')
  fc.assert(fc.property(fc.json({ maxDepth: 2 }), fc.nat(), insert, agrees), { seed: 5, numRuns: 300 })
})

test('a key and its value each have their lines', () => {
  const [json] = parseJson('a.json', '{\n"a":\n[\n1\n]\n}').documents
  expect(child(json, 'a')).toMatchObject({ path: 'a.json', key: 'a', keyLine: 2, line: 3, endLine: 5 })
  const [, second] = parseYaml('a.yaml', 'first: 1\n---\na:\n  - 1\n  - 2\nb:\n').documents
  expect(child(second, 'a')).toMatchObject({ keyLine: 3, line: 4, endLine: 5 })
  expect(child(second, 'b')).toMatchObject({ keyLine: 6, line: 6, value: null })
})

test('a fault names its line and quotes nothing', () => {
  expect(parseJson('a.json', '{\n"a": 1\n"b": 2\n}').fault).toEqual({ line: 3, message: 'Comma expected' })
  expect(parseYaml('a.yaml', 'a: 1\nb: "x\\qy"\n').fault).toEqual({ line: 2, message: 'Invalid escape sequence' })
})

test('YAML aliases do not multiply the tree', () => {
  const levels = Array.from({ length: 30 }, (_, n) => `l${n + 1}: &l${n + 1} [*l${n}, *l${n}]`)
  const [root] = parseYaml('a.yaml', ['l0: &l0 leaf', ...levels].join('\n')).documents
  expect(plain(child(root, 'l1'))).toEqual(['leaf', 'leaf'])
  expect([...descendants(root)].length).toBeLessThan(200)
})
