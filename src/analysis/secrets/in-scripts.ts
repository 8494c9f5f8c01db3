import { fact } from '../fact.js'
import { symbolAt } from '../handlers/symbols.js'
import {
  ancestorsOf,
  asMethodCall,
  isFunction,
  keyOf,
  literalText,
  locationOf,
  nameOf,
  nodesIn,
  parentOf,
  type Node,
  type NodeLocation,
  type t
} from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { isSecretName, secretFormOf, UNKNOWN_PART } from './secret-forms.js'
import { isAddressKey, sharesOuterAddress, type WrittenSecret } from './secret.js'

// Most scripts hold none of these, and then no literal needs a look.
const HINT = /pass[-_]?w|pwd|secret|token|key|eyJ|Basic|Bearer|:\/\//i

/** The secrets in the literals of a script. */
export function* secretsInScript(script: Script): Generator<WrittenSecret> {
  if (!HINT.test(script.text)) return
  for (const node of textsIn(script)) {
    const secretName = namesGiven(node).find(isSecretName)
    const form = secretFormOf(textValueOf(node), secretName !== undefined)
    if (!form) continue
    const keys = keysAround(node)
    const at: NodeLocation = { ...locationOf(node), node }
    yield { at, form, keys, name: secretName ?? holderOf(node), addresses: addressesBeside(node) }
  }
}

/** Each literal, or the whole concatenation that it is a part of. */
function textsIn(script: Script): Set<Node> {
  const texts = new Set<Node>()
  const seen = new Set<Node>()
  for (const literal of [...nodesIn(script, 'StringLiteral'), ...nodesIn(script, 'TemplateLiteral')]) {
    let node: Node = literal
    for (let outer = joinOf(node); outer && !seen.has(node); outer = joinOf(node)) {
      seen.add(node)
      node = outer
    }
    if (!seen.has(node) && !isKeyOrType(node)) texts.add(node)
  }
  return texts
}

function isKeyOrType(node: Node): boolean {
  const parent = parentOf(node)
  return parent !== undefined && (parent.type === 'TSLiteralType' || ('key' in parent && parent.key === node))
}

/** The `+` or the `[…].join()` that takes the node as a part. */
function joinOf(node: Node): Node | undefined {
  const parent = parentOf(node)
  if (parent?.type === 'BinaryExpression' && parent.operator === '+') return parent
  const member = parent?.type === 'ArrayExpression' ? parentOf(parent) : undefined
  const call = asMethodCall(member && parentOf(member))
  return call?.method === 'join' && call.receiver === parent ? call.node : undefined
}

function textValueOf(node: Node): string {
  if (node.type === 'StringLiteral') return node.value
  if (node.type === 'TemplateLiteral') return node.quasis.map(quasi => quasi.value.cooked ?? '').join(UNKNOWN_PART)
  if (node.type === 'BinaryExpression' && node.operator === '+') return textValueOf(node.left) + textValueOf(node.right)
  const call = asMethodCall(node)
  if (call?.method !== 'join' || call.receiver.type !== 'ArrayExpression') return UNKNOWN_PART
  const parts = call.receiver.elements.map(element => (element ? textValueOf(element) : ''))
  return parts.join(literalText(call.args[0]) ?? '\n')
}

/** The name that the value is given to, and the names of what it is a fallback for. */
function namesGiven(value: Node): string[] {
  const parent = parentOf(value)
  if (parent?.type === 'ConditionalExpression') return parent.test === value ? [] : namesGiven(parent)
  // `const { password: pw = '…' } = options`
  if (parent?.type === 'AssignmentPattern') return [...targetOf(value), ...targetOf(parent)]
  if (parent?.type !== 'LogicalExpression') return targetOf(value).slice(-1)
  const isFallback = parent.right === value && parent.operator !== '&&'
  return [...namesGiven(parent), ...(isFallback ? pathOf(parent.left).slice(-1) : [])]
}

/** The names in the key, variable or member that takes the value: `a.b = value` gives `a` and `b`. */
function targetOf(value: Node): string[] {
  const parent = parentOf(value)
  switch (parent?.type) {
    case 'VariableDeclarator':
    case 'TSEnumMember':
      return pathOf(parent.id)
    case 'AssignmentExpression':
      return parent.right === value ? pathOf(parent.left) : []
    case 'AssignmentPattern':
      return pathOf(parent.left)
    case 'ObjectProperty':
    case 'ClassProperty':
    case 'ClassPrivateProperty':
      return parent.value === value ? [keyOf(parent) ?? []].flat() : []
    default:
      return []
  }
}

function pathOf(node: Node): string[] {
  if (node.type === 'Identifier') return [node.name]
  if (node.type !== 'MemberExpression') return []
  const key = keyOf(node)
  return key === undefined ? [] : [...pathOf(node.object), key]
}

/** The node and what holds it, up to its function. */
function outwards(node: Node): Node[] {
  const chain = [node, ...ancestorsOf(node)]
  const end = chain.findIndex(isFunction)
  return end < 0 ? chain : chain.slice(0, end)
}

function keysAround(node: Node): string[] {
  return outwards(node).reverse().flatMap(targetOf)
}

function holderOf(node: Node): string {
  for (const inner of outwards(node)) {
    const name = inner.type === 'CallExpression' && inner !== node ? nameOf(inner.callee) : targetOf(inner).at(-1)
    if (name !== undefined) return name
  }
  return symbolAt(node)
}

function addressesBeside(node: Node): readonly string[] {
  for (const object of outwards(node)) {
    if (object.type !== 'ObjectExpression') continue
    const addresses = addressesIn(object)
    if (addresses.length > 0 || !sharesOuterAddress(targetOf(object).at(-1) ?? '')) return addresses
  }
  return []
}

const addressesIn = fact((object: t.ObjectExpression): string[] =>
  object.properties.flatMap(property => {
    if (property.type !== 'ObjectProperty' || !isAddressKey(keyOf(property) ?? '')) return []
    // The fallback of the password goes with the fallback of the address.
    return textValueOf(property.value.type === 'LogicalExpression' ? property.value.right : property.value)
  })
)
