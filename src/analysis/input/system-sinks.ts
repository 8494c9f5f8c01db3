// The arguments that become a command, code, a file's path or the host of a request.
import { asMethodCall, nodesIn, type Node, type t } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { valueOf } from '../values/evaluate.js'
import { constantOf, externalNameOf, propertyOf } from '../values/inspect.js'

export interface SystemSink {
  kind: 'command' | 'code' | 'path' | 'host'
  /** The argument. */
  node: Node
  /** It is a list whose items count. */
  isList?: boolean
  callee: Node
}

type Call = t.CallExpression | t.NewExpression
type Found = Pick<SystemSink, 'kind' | 'isList'> & { node: Node | undefined }

const FILE_MODULE = /^(?:cds\.utils\.fs|fs|fs-extra|graceful-fs)(?:[./]promises)?\.(\w+?)(?:Sync)?$/
const ONE_PATH =
  /^(readFile|writeFile|appendFile|readdir|opendir|open|create(Read|Write)Stream|unlink|rm|rmdir|remove|mkdir|truncate|outputFile|(read|write)Json)$/
const TWO_PATHS = /^(copyFile|cp|copy|rename|move|link|symlink)$/
const HTTP_CLIENT =
  /^(fetch|node-fetch|cross-fetch|undici\.(fetch|request)|https?\.(get|request)|axios(\.create\.\(\))?(\.(get|post|put|patch|delete|head|options|request))?)$/

export function systemSinksIn(script: Script): SystemSink[] {
  return [...nodesIn(script, 'CallExpression'), ...nodesIn(script, 'NewExpression')].flatMap(call =>
    sinksOf(call).flatMap(({ node, ...sink }) => (node ? [{ ...sink, node, callee: call.callee }] : []))
  )
}

function sinksOf(call: Call): Found[] {
  const name = externalNameOf(call.callee) ?? ''
  const args: readonly Node[] = call.arguments
  const [first, second] = args
  if (/^child_process\.exec(Sync)?$/.test(name)) return [{ kind: 'command', node: first }]
  if (/^child_process\.(spawn|execFile)(Sync)?$/.test(name)) {
    const hasShell = args.some(options => constantOf(propertyOf(options, 'shell')))
    const runsShell = /(^|\/)(sh|bash|zsh|cmd(\.exe)?)$/.test(String(constantOf(first))) && hasInlineScript(second)
    return [
      { kind: 'command', node: first },
      { kind: 'command', node: hasShell || runsShell ? second : undefined, isList: true }
    ]
  }
  if (/^(eval|vm\.(runIn\w+|Script|compileFunction))$/.test(name)) return [{ kind: 'code', node: first }]
  if (name === 'Function') return args.map(node => ({ kind: 'code', node }))
  if (HTTP_CLIENT.test(name)) {
    const options = first && valueOf(first).kind === 'object' ? first : undefined
    const urls = options ? ['url', 'baseURL', 'host', 'hostname'].map(key => propertyOf(options, key)) : [first]
    return urls.map(node => ({ kind: 'host', node }))
  }
  return pathsOf(call, name).map(node => ({ kind: 'path', node }))
}

// `sh -c <script> a b` hands what follows the script over as plain arguments.
function hasInlineScript(list: Node | undefined): boolean {
  return (
    list?.type === 'ArrayExpression' &&
    list.elements.length === 2 &&
    /^[-/]c$/.test(String(constantOf(list.elements[0])))
  )
}

function pathsOf(call: Call, name: string): readonly Node[] {
  const args: readonly Node[] = call.arguments
  const [, fileFunction = ''] = FILE_MODULE.exec(name) ?? []
  if (ONE_PATH.test(fileFunction)) return args.slice(0, 1)
  if (TWO_PATHS.test(fileFunction)) return args.slice(0, 2)
  if (/^cds\.utils\.(readdir|mkdirp|rmdir|rimraf|rm|(write|append|copy)\.\(\)\.to)$/.test(name)) return args
  if (name === 'cds.utils.copy') return args.slice(0, 2)
  // With one argument, `write` takes the data, and the path follows in `to`.
  if (name === 'cds.utils.read' || (/^cds\.utils\.(write|append)$/.test(name) && args.length > 1))
    return args.slice(0, 1)
  const method = asMethodCall(call)
  const sendsFile =
    (method?.method === 'sendFile' || method?.method === 'download') && valueOf(method.receiver).kind === 'http'
  return sendsFile && !args.some(options => propertyOf(options, 'root')) ? args.slice(0, 1) : []
}
