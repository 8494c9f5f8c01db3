import { isImported } from '../project.js'
import { hasFlag } from './annotations.js'
import { CompiledAction } from './compiled-action.js'
import { byName, CompiledDefinition, localNameOf } from './compiled-definition.js'
import { CompiledElement } from './compiled-element.js'
import { artifactNameOf, entityBehind, querySourcesOf, type Artifact } from './compiler/xsn.js'
import type { Action, Element, Entity, Service, View } from './definitions.js'
import { draftElementsOf } from './drafts.js'
import { isIntact } from './errors.js'
import { isResolved } from './gaps.js'
import { viewOf } from './views.js'

export class CompiledEntity extends CompiledDefinition implements Entity {
  #known?: boolean
  #view?: View
  #elements?: ReadonlyMap<string, Element>
  #declaredElements?: ReadonlyMap<string, CompiledElement>
  #actions?: ReadonlyMap<string, Action>

  override get known(): boolean {
    return (this.#known ??=
      this.intact && Object.values(this.artifact.elements ?? {}).every(each => this.#hasKnownColumns(each)))
  }

  get localName(): string {
    return localNameOf(this.artifact)
  }

  get service(): Service | undefined {
    return this.links.service(this.artifact._service)
  }

  get declaredElements(): ReadonlyMap<string, CompiledElement> {
    return (this.#declaredElements ??= byName(
      this.artifact.elements,
      element => new CompiledElement(this.links, element)
    ))
  }

  get elements(): ReadonlyMap<string, Element> {
    if (this.#elements) return this.#elements
    const declared = [...this.declaredElements.values()]
    const generated = [
      ...declared.flatMap(element => element.expansion),
      ...(this.hasDrafts ? draftElementsOf(this) : [])
    ]
    const all = [...declared, ...generated.filter(element => !this.declaredElements.has(element.name))]
    return (this.#elements = new Map(all.map(element => [element.name, element])))
  }

  get actions(): ReadonlyMap<string, Action> {
    return (this.#actions ??= byName(this.artifact.actions, action => new CompiledAction(this.links, action)))
  }

  get view(): View | undefined {
    return this.artifact.query && (this.#view ??= viewOf(this.artifact.query))
  }

  get source(): Entity | undefined {
    return this.links.entity(this.#lineage[1])
  }

  get table(): Entity | undefined {
    return this.links.entity(this.#lineage.find(entity => !entity.query))
  }

  get includes(): string[] {
    const all = new Set([this.artifact])
    for (const each of all) for (const { _artifact: included } of each.includes ?? []) if (included) all.add(included)
    return [...all].slice(1).map(artifactNameOf)
  }

  get hasDrafts(): boolean {
    return this.links.draftEntities.has(this.artifact)
  }

  get autoExposed(): boolean {
    return this.artifact.$inferred === 'autoexposed'
  }

  get holdsTexts(): boolean {
    return this.artifact.$inferred === 'localized-entity'
  }

  get singleton(): boolean {
    return hasFlag(this, '@odata.singleton') || hasFlag(this, '@odata.singleton.nullable')
  }

  get small(): boolean {
    return (
      this.singleton || this.table?.singleton === true || this.table?.includes.includes('sap.common.CodeList') === true
    )
  }

  get external(): boolean {
    if (this.source?.external) return true
    const { project } = this.links.compilation
    return hasFlag(this, '@cds.external') || isImported(project, this.location.path) || this.service?.external === true
  }

  get stored(): boolean {
    if (hasFlag(this, '@cds.persistence.table')) return true
    const isSkipped = this.annotations.get('@cds.persistence.skip')?.value === true
    return !isSkipped && (this.source?.stored ?? !this.external)
  }

  /** The entity, its one source, the source of that, and so on. In a cycle, the entity alone. */
  get #lineage(): Artifact[] {
    const lineage = [this.artifact]
    for (const entity of lineage) {
      const [only, ...others] = querySourcesOf(entity.query)
      const source = only && others.length === 0 ? entityBehind(only) : undefined
      if (source && lineage.includes(source)) return [this.artifact]
      if (source) lineage.push(source)
    }
    return lineage
  }

  // An unknown type may be a structure, and an unknown target has unknown keys. Either adds columns.
  #hasKnownColumns(element: Artifact): boolean {
    if (!element.target) return isResolved(element) || element.items !== undefined || isExpression(element)
    const target = element.target._artifact
    if (element.on ?? element.cardinality?.targetMax?.val === '*') return true
    return target ? isIntact(this.links.compilation, target) || isCodeList(target) : false
  }
}

// A computed column needs no type, and is never a structure.
function isExpression(element: Artifact): boolean {
  const origin = element._origin || undefined
  if (element.type) return false
  return origin?.kind === 'element' && origin._main !== element._main
    ? isExpression(origin)
    : element.value?._artifact !== null
}

// Packages add elements to the common code lists, but no keys.
function isCodeList(entity: Artifact): boolean {
  return entity.elements?.code?.key?.val === true && entity['@cds.autoexpose'] !== undefined
}
