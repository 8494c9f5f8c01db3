import { callsRequestMethod, statementsOf } from '../flow/conditions.js'
import { ancestorsOf, literalText, nodesIn, type Node, type t } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'

export interface DeadStretch {
  /** The first dead statement, or the `if` or `while` whose test is a literal. */
  at: Node
  /** The exit before it, or the literal. */
  cause: Node
  statements: readonly Node[]
}

const JUMPS = new Set(['ReturnStatement', 'ThrowStatement', 'BreakStatement', 'ContinueStatement'])
const HOISTED =
  /^(FunctionDeclaration|ImportDeclaration|EmptyStatement|TS(Interface|TypeAlias)Declaration|TSDeclareFunction)$/

/** The code that cannot run. A stretch inside another is left out. */
export function deadStretchesIn(script: Script): DeadStretch[] {
  const blocks = [script.program, ...nodesIn(script, 'BlockStatement'), ...nodesIn(script, 'SwitchCase')]
  const choices = [...nodesIn(script, 'IfStatement'), ...nodesIn(script, 'WhileStatement')]
  const stretches = [
    ...blocks.flatMap(block => afterExit(block) ?? []),
    ...choices.flatMap(choice => neverChosen(choice) ?? [])
  ]
  const ownerOf = new Map(
    stretches.flatMap(stretch => stretch.statements.map(statement => [statement, stretch] as const))
  )
  const isInsideOther = (stretch: DeadStretch): boolean =>
    [stretch.at, ...ancestorsOf(stretch.at)].some(node => (ownerOf.get(node) ?? stretch) !== stretch)
  return stretches.filter(stretch => !isInsideOther(stretch))
}

function afterExit(block: Node): DeadStretch | undefined {
  const all = statementsOf(block) ?? []
  const index = all.slice(0, -1).findIndex(isExit)
  const cause = all[index]
  const statements = cause
    ? all.slice(index + 1).filter(statement => !isHoisted(statement) && !confirmsExit(statement))
    : []
  const [at] = statements
  return at && cause && { at, cause, statements }
}

// Narrower than `leaves`: a method that only throws may be overridden, and a reader cannot see that a helper never returns.
function isExit(statement: Node | null | undefined): boolean {
  switch (statement?.type) {
    case 'ExpressionStatement': {
      const { expression } = statement
      return callsRequestMethod(expression.type === 'AwaitExpression' ? expression.argument : expression, 'reject')
    }
    case 'BlockStatement':
      return statement.body.some(isExit)
    case 'IfStatement':
      return isExit(statement.alternate) && isExit(statement.consequent)
    default:
      return JUMPS.has(statement?.type ?? '')
  }
}

function isHoisted(statement: Node): boolean {
  if (statement.type === 'VariableDeclaration')
    return statement.kind === 'var' && statement.declarations.every(({ init }) => !init)
  return HOISTED.test(statement.type)
}

function confirmsExit(statement: Node): boolean {
  if (statement.type !== 'ReturnStatement') return statement.type === 'BreakStatement'
  return !statement.argument || isLiteral(statement.argument)
}

function isLiteral(node: Node): boolean {
  switch (node.type) {
    case 'Identifier':
      return node.name === 'undefined'
    case 'UnaryExpression':
      return isLiteral(node.argument)
    case 'ArrayExpression':
      return node.elements.every(element => !element || isLiteral(element))
    case 'ObjectExpression':
      return node.properties.every(property => property.type === 'ObjectProperty' && isLiteral(property.value))
    case 'TemplateLiteral':
      return literalText(node) !== undefined
    default:
      return node.type.endsWith('Literal')
  }
}

function neverChosen(choice: t.IfStatement | t.WhileStatement): DeadStretch | undefined {
  const { test } = choice
  const [whenTrue, whenFalse] = choice.type === 'IfStatement' ? [choice.consequent, choice.alternate] : [choice.body]
  const falseLiteral = leadingFalse(test)
  if (falseLiteral) return { at: choice, cause: falseLiteral, statements: [whenTrue] }
  const isTrue = test.type === 'BooleanLiteral' && test.value
  return isTrue && whenFalse ? { at: choice, cause: test, statements: [whenFalse] } : undefined
}

function leadingFalse(test: Node): Node | undefined {
  if (test.type === 'LogicalExpression') return test.operator === '&&' ? leadingFalse(test.left) : undefined
  return (test.type === 'BooleanLiteral' || test.type === 'NumericLiteral') && !test.value ? test : undefined
}
