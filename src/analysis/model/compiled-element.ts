import type { Location } from '../location.js'
import { byName, CompiledDefinition, type Links } from './compiled-definition.js'
import { artifactNameOf, artifactOriginOf, type Artifact } from './compiler/xsn.js'
import type { Element, Entity } from './definitions.js'
import { builtinTypeOf, isResolved } from './gaps.js'

export class CompiledElement extends CompiledDefinition implements Element {
  #elements?: ReadonlyMap<string, Element>

  override get known(): boolean {
    return isResolved(this.artifact)
  }

  /** For an included element, its place in the aspect. */
  override get location(): Location {
    return (this.artifact.$inferred === 'include' ? this.origin?.location : undefined) ?? super.location
  }

  get type(): string | undefined {
    return this.artifact.items ? undefined : builtinTypeOf(this.artifact)
  }

  get key(): boolean {
    return this.artifact.key?.val === true
  }

  get notNull(): boolean {
    return this.artifact.notNull?.val === true
  }

  get hasDefault(): boolean {
    return this.artifact.default !== undefined
  }

  get isEnum(): boolean {
    return this.#typed('enum') !== undefined
  }

  get items(): Element | undefined {
    const items = this.#typed('items')
    return items && new CompiledElement(this.links, items, this.name)
  }

  get elements(): ReadonlyMap<string, Element> | undefined {
    const members = this.#typed('elements')
    return members && (this.#elements ??= byName(members, member => new CompiledElement(this.links, member)))
  }

  get target(): Entity | undefined {
    return this.links.entity(this.artifact.target?._artifact)
  }

  get toMany(): boolean {
    const most = this.artifact.cardinality?.targetMax?.val
    return most !== undefined && most !== 1
  }

  get isComposition(): boolean {
    return this.type === 'Composition'
  }

  get hasCondition(): boolean {
    return this.artifact.on !== undefined
  }

  get hasForeignKeys(): boolean {
    return Boolean(this.artifact.foreignKeys)
  }

  get managed(): boolean {
    return this.annotations.has('@cds.on.insert') || this.annotations.has('@cds.on.update')
  }

  get virtual(): boolean {
    return this.artifact.virtual?.val === true
  }

  get localized(): boolean {
    return this.artifact.localized?.val === true
  }

  get calculated(): Element['calculated'] {
    const { value, _main: main } = this.artifact
    if (!value || main?.query) return undefined
    return value.stored?.val ? 'stored' : 'on-read'
  }

  get generated(): Element['generated'] {
    return this.artifact.$inferred === 'localized' || this.origin?.generated === 'texts' ? 'texts' : undefined
  }

  get origin(): Element | undefined {
    const origin = artifactOriginOf(this.artifact)
    if (origin?.kind !== 'element' || !this.intact) return undefined
    const declared = origin._main?.elements?.[artifactNameOf(origin)] === origin && this.links.entity(origin._main)
    return declared ? declared.declaredElements.get(artifactNameOf(origin)) : new CompiledElement(this.links, origin)
  }

  get expansion(): Element[] {
    return expand(this.artifact, this.name, []).map(
      ({ name, leaf }) => new GeneratedElement(this.links, leaf, name, this)
    )
  }

  // The compiler does not copy what can be looked up at a named type.
  #typed<Key extends 'enum' | 'items' | 'elements'>(key: Key): Artifact[Key] {
    const types = new Set([this.artifact])
    for (const type of types) {
      if (type[key]) return type[key]
      if (type.type?._artifact) types.add(type.type._artifact)
    }
    return undefined
  }
}

function expand(member: Artifact, prefix: string, outer: readonly Artifact[]): { name: string; leaf: Artifact }[] {
  if (outer.includes(member)) return []
  return partsOf(member).flatMap(([partName, leaf]) => {
    const name = `${prefix}_${partName}`
    const inner = expand(leaf, name, [...outer, member])
    // A key that is itself an association or a structure only lends its name to the columns.
    return member.target && inner.length > 0 ? inner : [{ name, leaf }, ...inner]
  })
}

function partsOf(member: Artifact): [string, Artifact][] {
  if (!member.target) return Object.entries(member.elements ?? {})
  return Object.entries((!member.on && member.foreignKeys) || {}).flatMap(([name, key]): [string, Artifact][] => {
    const referenced = key.targetElement?._artifact
    return referenced ? [[name, referenced]] : []
  })
}

class GeneratedElement extends CompiledElement {
  constructor(
    links: Links,
    leaf: Artifact,
    name: string,
    readonly generatedFrom: Element
  ) {
    super(links, leaf, name)
  }

  get #isForeignKey(): boolean {
    return this.generatedFrom.target !== undefined
  }

  override get generated(): Element['generated'] {
    return this.#isForeignKey ? 'foreign-key' : 'flattened'
  }

  override get location(): Location {
    return this.generatedFrom.location
  }

  override get annotations(): Element['annotations'] {
    const { annotations } = this.generatedFrom
    return this.#isForeignKey ? annotations : new Map([...annotations, ...super.annotations])
  }

  override get key(): boolean {
    return this.generatedFrom.key
  }

  override get notNull(): boolean {
    return this.generatedFrom.notNull || (!this.#isForeignKey && super.notNull)
  }

  override get hasDefault(): boolean {
    return this.generatedFrom.hasDefault || (!this.#isForeignKey && super.hasDefault)
  }

  override get origin(): Element | undefined {
    const { origin, name } = this.generatedFrom
    return origin?.expansion.find(column => column.name === origin.name + this.name.slice(name.length))
  }
}
