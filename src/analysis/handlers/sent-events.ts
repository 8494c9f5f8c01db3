import { fact } from '../fact.js'
import type { Service } from '../model/definitions.js'
import type { Project } from '../project.js'
import { serviceCallsIn } from '../queries/service-calls.js'
import { asMethodCall, nodesIn, type Node } from '../syntax/nodes.js'
import { scriptsMentioning } from '../syntax/scripts.js'
import { valueOf } from '../values/evaluate.js'
import { propertyOf, stringsOf } from '../values/inspect.js'

const SENDING = ['send', 'emit', 'schedule', 'dispatch']

function eventArgumentOf(args: readonly Node[]): Node | undefined {
  const [first] = args
  const options = first?.type === 'NewExpression' ? first.arguments[0] : first
  return propertyOf(options, 'event') ?? propertyOf(options, 'method') ?? first
}

const sentEventsOf = fact((project: Project) => {
  const scripts = [...new Set(SENDING.flatMap(method => scriptsMentioning(project, method)))]
  const calls = scripts.flatMap(script => nodesIn(script, 'CallExpression').flatMap(call => asMethodCall(call) ?? []))
  const names = calls
    .filter(({ method }) => SENDING.includes(method))
    .flatMap(({ args }) => eventArgumentOf(args) ?? [])
    .flatMap(event => stringsOf(event) ?? [])
  const computed = scripts.flatMap(serviceCallsIn).filter(({ method, args }) => {
    const event = SENDING.includes(method) ? eventArgumentOf(args) : undefined
    return event && !stringsOf(event) && !['object', 'query', 'operation'].includes(valueOf(event).kind)
  })
  return { names: new Set(names), openServices: new Set(computed.flatMap(({ service }) => service.definitions)) }
})

/** Whether the project sends, emits or schedules an event of this name, or one with a computed name on the service. */
export function maySend(project: Project, services: readonly Service[], event: string): boolean {
  const { names, openServices } = sentEventsOf(project)
  return names.has(event) || services.some(service => openServices.has(service))
}
