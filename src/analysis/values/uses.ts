import { fact } from '../fact.js'
import { bindingOf } from '../syntax/bindings.js'
import { dependentPathsOf, importerPathsOf } from '../syntax/importers.js'
import { importsIn, resolveImport } from '../syntax/imports.js'
import {
  callTaking,
  functionReturning,
  isClass,
  isFunction,
  keyOf,
  methodCalledOn,
  nodesIn,
  parametersOf,
  parentOf,
  scriptOf,
  type ClassNode,
  type FunctionNode,
  type Node,
  type t
} from '../syntax/nodes.js'
import { propertyReadsIn } from '../syntax/property-reads.js'
import { scriptAt, type Script } from '../syntax/scripts.js'
import { calleesOf } from './calls.js'
import { classOf } from './classes.js'
import { valueOf } from './evaluate.js'
import { readsOfHolder } from './members.js'
import { exportedName, isModuleExports } from './modules.js'
import { recursiveFact } from './recursive-fact.js'
import { alternativesOf } from './value.js'

type Definition = FunctionNode | ClassNode

/** Every expression in the project, tests aside, that stands for this function or class; the first is itself. */
export const usesOf = recursiveFact((definition: Definition): readonly Node[] => {
  const uses = new Set<Node>([definition])
  for (const use of uses) for (const next of nextUses(use, definition)) uses.add(next)
  return [...uses]
}, [])

function nextUses(use: Node, definition: Definition): readonly Node[] {
  const byName = (name: string | undefined): Node[] =>
    name === undefined ? [] : propertyReads(name, scriptOf(use), definition)
  if (use.type === 'ObjectMethod') return [...byName(keyOf(use)), ...byName('')]
  if (use.type === 'ClassMethod' || use.type === 'ClassPrivateMethod') return byName(keyOf(use))
  const ownName = use === definition && 'id' in use && use.id ? readsOf(use.id) : []
  return [...ownName, ...handedOn(use, byName)]
}

function handedOn(use: Node, byName: (name: string | undefined) => Node[]): readonly Node[] {
  const parent = parentOf(use)
  switch (parent?.type) {
    case 'VariableDeclarator': {
      const isExported = parentOf(parentOf(parent) ?? parent)?.type === 'ExportNamedDeclaration'
      return [...readsOf(parent.id), ...(isExported ? byName(bindingOf(parent.id)?.name) : [])]
    }
    case 'AssignmentExpression':
      if (parent.right !== use) return []
      if (isModuleExports(parent.left)) return [parent, ...wholeImports(scriptOf(use))]
      return [parent, ...readsOf(parent.left), ...byName(keyOf(parent.left))]
    case 'ObjectProperty':
      return [...byName(keyOf(parent)), ...byName('')]
    case 'ClassProperty':
    case 'ClassPrivateProperty':
      return byName(keyOf(parent))
    case 'ExportSpecifier':
      return exportedName(parent) === 'default' ? wholeImports(scriptOf(use)) : byName(exportedName(parent))
    case 'ExportNamedDeclaration':
      return byName((isFunction(use) || isClass(use)) && 'id' in use ? use.id?.name : undefined)
    case 'ExportDefaultDeclaration':
    case 'TSExportAssignment':
      return [...wholeImports(scriptOf(use)), ...byName('default')]
    case 'ArrayExpression':
      return [parent, ...readsOfHolder(parent)].flatMap(itemsTakenFrom)
    case 'LogicalExpression':
    case 'AwaitExpression':
      return [parent]
    case 'ConditionalExpression':
      return parent.test === use ? [] : [parent]
    default:
      return throughCalls(use)
  }
}

/** Where a loop or a callback reads the items of a list, as in `modules.forEach(register => register(srv))`. */
function itemsTakenFrom(list: Node): readonly Node[] {
  const loop = parentOf(list)
  if (loop?.type === 'ForOfStatement' && loop.left.type === 'VariableDeclaration')
    return readsOf(loop.left.declarations[0]?.id)
  const call = methodCalledOn(list)
  const [callback] = call?.method === 'forEach' || call?.method === 'map' ? call.args : []
  return isFunction(callback) ? readsOf(parametersOf(callback)[0]) : []
}

function throughCalls(use: Node): readonly Node[] {
  const method = methodCalledOn(use)
  if (method) return method.method === 'bind' ? [method.node] : []
  const returning = functionReturning(use)
  if (returning) return callersOf(returning).map(({ node }) => node)
  const call = callTaking(use)
  if (call?.type !== 'CallExpression') return []
  const index = (call.arguments as Node[]).indexOf(use)
  const parameterReads = calleesOf(call).flatMap(fn => readsOf(parametersOf(fn)[index]))
  return keyOf(call.callee) === 'impl' ? [call] : parameterReads
}

function readsOf(name: Node | undefined): readonly Node[] {
  const id = name?.type === 'AssignmentPattern' ? name.left : name
  return (id && bindingOf(id)?.reads) ?? []
}

/** Where `.name` is read from an object and gives the definition. The empty name stands for `object[computed]`. */
function propertyReads(name: string, origin: Script, definition: Definition): Node[] {
  const { project } = origin
  const mayRead = (path: string): boolean => path === origin.path || Boolean(project.files.text(path)?.includes(name))
  const paths = name === '' ? [origin.path] : [...dependentPathsOf(origin)].filter(mayRead)
  const givesDefinition = (node: Node): boolean =>
    alternativesOf(valueOf(node)).some(
      value => (value.kind === 'function' || value.kind === 'class') && value.node === definition
    )
  return paths.flatMap(path => {
    const script = scriptAt(project, path)
    if (!script) return []
    return (name === '' ? computedReadsIn(script) : (propertyReadsIn(script).get(name) ?? [])).flatMap(read => {
      if (read.type === 'MemberExpression') return givesDefinition(read) ? [read] : []
      const local = read.type === 'ImportSpecifier' ? read.local : (read as t.ObjectProperty).value
      return givesDefinition(local) ? readsOf(local) : []
    })
  })
}

// Each method of each object asks about all of them, and nearly all are like `rows[i].name`, which hands no function on.
const computedReadsIn = fact((script: Script): readonly Node[] =>
  (propertyReadsIn(script).get('') ?? []).filter(read => {
    const parent = parentOf(read)
    return parent?.type !== 'MemberExpression' || /^(bind|call|apply)$/.test(keyOf(parent) ?? '')
  })
)

/** The `require` calls and default imports of a script. */
function wholeImports(script: Script): Node[] {
  const importers = [...new Set(importerPathsOf(script))].flatMap(path => scriptAt(script.project, path) ?? [])
  return importers.flatMap(importer =>
    importsIn(importer)
      .filter(({ specifier }) => resolveImport(importer, specifier) === script.path)
      .flatMap(({ node }) => {
        if (node.type === 'CallExpression') return [node]
        if (node.type === 'TSExternalModuleReference')
          return readsOf((parentOf(node) as t.TSImportEqualsDeclaration).id)
        return nodesIn(node, 'ImportDefaultSpecifier').flatMap(({ local }) => readsOf(local))
      })
  )
}

export interface CallSite {
  node: t.CallExpression | t.NewExpression
  /** In the order of the parameters, after `bind`, `call` and `apply`. May hold spreads. */
  args: readonly Node[]
  /** What the call makes `this`. */
  self?: Node
}

/** The calls of a function in the project, tests aside. For a constructor, the `new` of its class. */
export const callersOf = recursiveFact((fn: FunctionNode): readonly CallSite[] => {
  const constructed = fn.type === 'ClassMethod' && fn.kind === 'constructor' ? classOf(fn) : undefined
  return usesOf(constructed ?? fn).flatMap(use => callSiteAt(use) ?? [])
}, [])

function callSiteAt(use: Node): CallSite | undefined {
  const parent = parentOf(use)
  const method = methodCalledOn(use)
  const direct =
    (parent?.type === 'CallExpression' || parent?.type === 'NewExpression') && parent.callee === use
      ? parent
      : undefined
  const node = direct ?? (method?.method === 'call' || method?.method === 'apply' ? method.node : undefined)
  return node && callSiteOf(node, use)
}

/** How a call passes its arguments to `callee`, which is the called expression without `.call` or `.apply`. */
export function callSiteOf(node: CallSite['node'], callee: Node): CallSite {
  const value = valueOf(callee)
  const bound = value.kind === 'function' ? value.bound : []
  if (node.callee === callee) {
    return {
      node,
      args: [...bound, ...node.arguments],
      self: callee.type === 'MemberExpression' ? callee.object : undefined
    }
  }
  const [self, ...rest] = node.arguments
  if (keyOf(node.callee) === 'call') return { node, args: [...bound, ...rest], self }
  const [list] = rest
  const spread = list && ({ ...list, type: 'SpreadElement', argument: list } as t.SpreadElement)
  const applied = list?.type === 'ArrayExpression' ? list.elements.flatMap(item => item ?? []) : [spread ?? []].flat()
  return { node, args: [...bound, ...applied], self }
}

/** The argument for a parameter: an expression, or an item of one that is spread. */
export function argumentAt({ args }: CallSite, index: number): { node: Node; item?: string } | undefined {
  const spreadIndex = args.findIndex(arg => arg.type === 'SpreadElement')
  const spread = args[spreadIndex]
  if (spread?.type === 'SpreadElement' && spreadIndex <= index)
    return { node: spread.argument, item: String(index - spreadIndex) }
  const node = args[index]
  return node && { node }
}

export interface CallbackUse {
  call: t.CallExpression | t.NewExpression
  /** The argument that stands for the function. */
  argument: Node
  /** How many parameters `bind` has filled. */
  bound: readonly Node[]
}

/** The calls that take the function as an argument. */
export function callbackUsesOf(fn: FunctionNode): CallbackUse[] {
  return usesOf(fn).flatMap(argument => {
    const call = callTaking(argument)
    const value = call && valueOf(argument)
    return call ? [{ call, argument, bound: value?.kind === 'function' ? value.bound : [] }] : []
  })
}
