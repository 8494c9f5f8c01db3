import { isImported } from '../project.js'
import { hasFlag, itemsOf, recordFieldOf } from './annotations.js'
import { CompiledAction } from './compiled-action.js'
import { CompiledDefinition, localNameOf } from './compiled-definition.js'
import { CompiledElement } from './compiled-element.js'
import { COMMON_PATH } from './compiler/common.js'
import type { Artifact } from './compiler/xsn.js'
import type { Action, Element, Entity, Service } from './definitions.js'
import { remoteServiceNames } from './required.js'

const PROTOCOL_SHORTCUTS = ['odata', 'odata-v4', 'odata-v2', 'rest', 'hcql', 'graphql', 'mcp', 'ws', 'websocket']

export class CompiledService extends CompiledDefinition implements Service {
  #known?: boolean
  #entities?: ReadonlyMap<string, Entity>
  #actions?: ReadonlyMap<string, Action>
  #events?: ReadonlyMap<string, Element>

  override get known(): boolean {
    const exposesNothingUnknown = (entity: Entity): boolean =>
      (entity.known || entity.table?.location.path === COMMON_PATH) &&
      [...entity.declaredElements.values()].every(element => element.known || !element.isComposition)
    return (this.#known ??= this.intact && [...this.entities.values()].every(exposesNothingUnknown))
  }

  get entities(): ReadonlyMap<string, Entity> {
    return (this.#entities ??= this.#members(['entity'], entity => this.links.entity(entity)))
  }

  get actions(): ReadonlyMap<string, Action> {
    return (this.#actions ??= this.#members(['action', 'function'], action => new CompiledAction(this.links, action)))
  }

  get events(): ReadonlyMap<string, Element> {
    return (this.#events ??= this.#members(['event'], event => new CompiledElement(this.links, event)))
  }

  get external(): boolean {
    const { project } = this.links.compilation
    return (
      hasFlag(this, '@cds.external') ||
      isImported(project, this.location.path) ||
      remoteServiceNames(project).has(this.name)
    )
  }

  get exposed(): boolean {
    return this.protocols.length > 0 && !this.external && !hasFlag(this, '@cds.serve.ignore')
  }

  get protocols(): string[] {
    const listed = itemsOf(this.annotations.get('@protocol')?.written).map(
      item => recordFieldOf(item, 'kind')?.written ?? item
    )
    const named = listed.flatMap(value => ('text' in value ? [value.text] : []))
    if (named.length > 0) return named.filter(name => name !== 'none')
    const shortcuts = PROTOCOL_SHORTCUTS.filter(name => hasFlag(this, `@${name}`) || hasFlag(this, `@protocol.${name}`))
    return shortcuts.length > 0 ? shortcuts : ['odata']
  }

  #members<Member>(kinds: readonly string[], make: (artifact: Artifact) => Member | undefined): Map<string, Member> {
    const members = new Map<string, Member>()
    for (const artifact of this.links.membersOf(this.artifact)) {
      const member = kinds.includes(artifact.kind ?? '') ? make(artifact) : undefined
      if (member) members.set(localNameOf(artifact), member)
    }
    return members
  }
}
