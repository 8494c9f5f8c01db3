import { textInputOf, type Input } from '../../analysis/input/inputs.js'
import { parsedTextsIn, type ParsedText } from '../../analysis/queries/parsed-text.js'
import { lineOf } from '../../analysis/syntax/nodes.js'
import { valueOf } from '../../analysis/values/evaluate.js'
import { ITEM } from '../../analysis/values/value.js'
import { KEY } from '../../analysis/values/writes.js'
import { defineRule } from '../rule.js'

export const rawSql = defineRule({
  id: 'SEC-001',
  *script(script) {
    const reportedLines = new Set<number>()
    for (const text of parsedTextsIn(script)) {
      const input = reportedLines.has(lineOf(text.node)) ? undefined : inputIn(text)
      if (!input) continue
      reportedLines.add(lineOf(text.node))
      const message = `\`${input.name}\` becomes part of the query text that \`${text.method}\` parses, so a caller can change the query.`
      yield { at: text.node, message, flow: input.flow }
    }
  }
})

function inputIn({ node, place }: ParsedText): Input | undefined {
  if (node.type === 'SpreadElement')
    return textInputOf(node.argument, { path: [place === 'list' ? ITEM : '0'] }, arrivesAsString)
  const whole = textInputOf(node, {}, input => place === 'statement' || arrivesAsString(input))
  if (whole || place === 'target' || place === 'assignment') return whole
  if (place === 'condition') return textInputOf(node, { path: [KEY] }, isComputedKey)
  // The values of `orderBy({ title: direction })` are not parsed.
  return valueOf(node).kind === 'object' ? undefined : textInputOf(node, { path: [ITEM] }, arrivesAsString)
}

// Input of an unknown type may be an object, whose values CAP binds.
function arrivesAsString({ type, stringified }: Input): boolean {
  return stringified || type === 'string'
}

// `where(req.data)` is not reported: only a key that the code makes from input is.
function isComputedKey({ stringified }: Input): boolean {
  return stringified
}
