import type { Node } from '../syntax/nodes.js'

/** The operands that can end up in the value of a template, an operator or an array literal; undefined otherwise. */
export function operandsKeptBy(node: Node): readonly Node[] | undefined {
  switch (node.type) {
    case 'TemplateLiteral':
      return node.expressions
    case 'BinaryExpression':
      return node.operator === '+' ? [node.left, node.right] : []
    case 'LogicalExpression':
      return node.operator === '&&' ? [node.right] : [node.left, node.right]
    case 'ConditionalExpression':
      return [node.consequent, node.alternate]
    case 'ArrayExpression':
      return node.elements.filter(item => item !== null)
    case 'SpreadElement':
      return [node.argument]
    default:
      return undefined
  }
}
