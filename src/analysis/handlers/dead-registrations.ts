// Registrations that no request can match.
import { fact } from '../fact.js'
import type { Action, Entity, Service } from '../model/definitions.js'
import { modelOf } from '../model/model.js'
import { didYouMean } from '../nearest.js'
import { isCapAtLeast } from '../packages/cap-version.js'
import { withoutDrafts } from '../services/entities.js'
import { lacksEntity, whyUndefined } from '../services/missing-entities.js'
import { nameOf, scriptOf, type Node } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { alternativesOf, type EntityValue, type Value } from '../values/value.js'
import { unalias } from '../values/writes.js'
import type { Handler } from './handler.js'
import { maySend } from './sent-events.js'
import { entitiesOf, writtenEventsOf } from './targets.js'

const PLAIN_ENTITY_NAME = /^[\w.]{1,120}$/

/** An argument of a registration, and a sentence on what is wrong with it. */
export interface Fault {
  at: Node
  message: string
}

const BUILT_IN_EVENTS =
  `CREATE READ UPDATE UPSERT DELETE INSERT SELECT GET PUT POST PATCH SAVE WRITE NEW EDIT CANCEL DISCARD
  BEGIN COMMIT ROLLBACK draftPrepare draftActivate draftEdit draftNew error *`.split(/\s+/)
const DRAFT_ONLY_EVENTS = new Set(['NEW', 'CANCEL', 'DISCARD'])
// Only such a name is quoted in a message.
const PLAIN_NAME = /^[\w$ -]{1,80}$/

const namesOf = (services: readonly Service[]): string => `\`${services.map(({ name }) => name).join('` or `')}\``

/** What `check` finds in an argument or its items. Of `a ?? b`, one sound alternative is enough. */
function faultsIn(argument: Node, check: (value: Value, at: Node) => string | undefined): Fault[] {
  const written = unalias(argument)
  if (written.type === 'ArrayExpression') {
    const items = written.elements.flatMap(item => (item?.type === 'SpreadElement' ? item.argument : (item ?? [])))
    const faults = items.flatMap(item => (item === argument ? [] : faultsIn(item, check)))
    return written === argument ? faults : faults.map(fault => ({ ...fault, at: argument }))
  }
  const messages = alternativesOf(valueOf(argument)).map(value => check(value, argument))
  const isChoice = written.type === 'LogicalExpression' || written.type === 'ConditionalExpression'
  if (isChoice && messages.includes(undefined)) return []
  return messages.flatMap(message => (message ? [{ at: argument, message }] : []))
}

/** The service's actions and functions, bound ones too, by name. */
const actionsByName = fact((service: Service): ReadonlyMap<string, Action> => {
  return new Map([service, ...service.entities.values()].flatMap(({ actions }) => [...actions]))
})

export function unknownEventsOf(handler: Handler): Fault[] {
  const { event, service, phase } = handler
  if (!('type' in event)) return []
  const { project } = scriptOf(event)
  const { definitions } = service
  return faultsIn(event, value => {
    const name = value.kind === 'operation' ? value.name : value.kind === 'constant' && value.value
    if (typeof name !== 'string' || !PLAIN_NAME.test(name) || BUILT_IN_EVENTS.includes(name)) return undefined
    if (name === 'each')
      return phase === 'after' ? undefined : '`each` is an event of `after` alone, so this handler never runs.'
    const isDeclared = definitions.some(one => actionsByName(one).has(name) || one.events.has(name))
    if (isDeclared || mayBeDeclaredOutOfSight(handler, name) || maySend(project, definitions, name)) return undefined
    const declared = definitions.flatMap(one => [...actionsByName(one).keys(), ...one.events.keys()])
    const harm = value.kind === 'operation' ? 'is registered for `undefined`, which matches every event' : 'never runs'
    return `${namesOf(definitions)} has no action, function or event \`${name}\`, so this handler ${harm}${didYouMean(name, [...declared, ...BUILT_IN_EVENTS.slice(0, -1)])}`
  })
}

function mayBeDeclaredOutOfSight(handler: Handler, name: string): boolean {
  const model = modelOf(scriptOf(handler.node).project)
  const { definitions } = handler.service
  const named = entitiesOf(handler)?.flatMap(({ entity }) => entity ?? []) ?? []
  // A projection does not inherit bound actions, so an unknown source hides none.
  const mayHideAction = (entity: Entity): boolean => !entity.intact && !entity.view
  const owners = named.length > 0 ? named : definitions.flatMap(({ entities }) => [...entities.values()])
  return definitions.some(service => model.mayHide(`${service.name}.${name}`)) || owners.some(mayHideAction)
}

export function unknownEntitiesOf({ entity, service: { definitions } }: Handler): Fault[] {
  if (!entity) return []
  return faultsIn(entity, (value, at) => {
    if (value.kind === 'entity') return faultOfDefinition(value, definitions, at)
    return value.kind === 'constant' && typeof value.value === 'string'
      ? faultOfName(value.value, definitions, at)
      : undefined
  })
}

function faultOfDefinition(value: EntityValue, services: readonly Service[], at: Node): string | undefined {
  const reason = whyUndefined(value)
  if (reason) return `\`${nameOf(at)}\` is \`undefined\`, so the handler is not bound to that entity: ${reason}`
  const { entity, namespace } = value
  const isCertain = namespace?.prefixes !== undefined || namespace?.from === 'model'
  if (!entity || !isCertain || services.some(service => entity.name.startsWith(`${service.name}.`))) return undefined
  return foreignEntityFault(entity, services)
}

function foreignEntityFault(entity: Entity, services: readonly Service[]): string {
  const exposed = services
    .flatMap(({ entities }) => [...entities.values()])
    .find(own => own.source === entity || own.table === entity)
  const hint = exposed ? `; did you mean \`${exposed.name}\`?` : '.'
  return `\`${entity.name}\` is not an entity of ${namesOf(services)}, so this handler never runs${hint}`
}

function faultOfName(written: string, services: readonly Service[], at: Node): string | undefined {
  if (!PLAIN_ENTITY_NAME.test(written)) return undefined
  const model = modelOf(scriptOf(at).project)
  const name = withoutDrafts(written)
  const localNameIn = ({ name: prefix }: Service): string =>
    name.startsWith(`${prefix}.`) ? name.slice(prefix.length + 1) : name
  if (!services.every(service => lacksEntity(model, service.name, localNameIn(service)))) return undefined
  const foreign = model.entities.get(name)
  if (foreign) return foreignEntityFault(foreign, services)
  const candidates = services.flatMap(({ entities }) => [...entities.keys()])
  const [shortest = name] = services.map(localNameIn).sort((a, b) => a.length - b.length)
  return `${namesOf(services)} has no entity \`${shortest}\`, so this handler never runs${didYouMean(shortest, candidates)}`
}

/** When each event and each entity exists, but no request has one of each. */
export function impossiblePairOf(handler: Handler): Fault | undefined {
  const [events, targets] = [writtenEventsOf(handler), entitiesOf(handler)]
  if (!handler.entity || !events || !targets) return undefined
  const reasons = events.flatMap(event => targets.map(target => whyNeverTogether(handler, event, target)))
  const [reason] = reasons
  return reason && !reasons.includes(undefined)
    ? { at: handler.entity, message: `This handler never runs: ${reason}.` }
    : undefined
}

function whyNeverTogether({ node, service }: Handler, event: string, target: EntityValue): string | undefined {
  const { entity, drafts, name } = target
  if (!entity?.intact || name.includes('/')) return undefined
  const { project } = scriptOf(node)
  if (isCapAtLeast(project, 9) && DRAFT_ONLY_EVENTS.has(event) && !drafts) {
    const hint = entity.hasDrafts
      ? `so it needs \`${entity.localName}.drafts\``
      : `and \`${entity.localName}\` has none`
    return `\`${event}\` happens only on drafts, ${hint}`
  }
  if (isCapAtLeast(project, 9) && event === 'EDIT' && drafts)
    return `\`EDIT\` happens on the active \`${entity.localName}\`, not on its drafts`

  const { definitions } = service
  const namesakes = definitions.flatMap(({ entities }) => entities.get(entity.localName) ?? [])
  const action = definitions.map(one => actionsByName(one).get(event)).find(Boolean)
  if (!action || namesakes.some(({ actions }) => actions.has(event))) return undefined
  const binding = action.boundTo ? `bound to \`${action.boundTo.localName}\`, not` : 'not bound'
  return `\`${event}\` is ${binding} to \`${entity.localName}\``
}
