import type { Location } from '../location.js'
import { annotationsOf } from './annotations.js'
import type { Compilation } from './compilation.js'
import {
  artifactNameOf,
  artifactOriginOf,
  entityBehind,
  locate,
  querySourcesOf,
  type Artifact
} from './compiler/xsn.js'
import type { Annotation, Definition, Entity, Service } from './definitions.js'
import { isIntact } from './errors.js'

/** Leads from the compiler's artifacts to the one definition that stands for each. */
export interface Links {
  readonly compilation: Compilation
  entity(artifact: Artifact | null | undefined): Entity | undefined
  service(artifact: Artifact | null | undefined): Service | undefined
  /** The definitions inside a service. */
  membersOf(service: Artifact): readonly Artifact[]
  readonly draftEntities: ReadonlySet<Artifact>
}

/** Large models have thousands of members that no rule asks about, so all that costs time is read on demand. */
export class CompiledDefinition implements Definition {
  readonly name: string
  #annotations?: ReadonlyMap<string, Annotation>

  constructor(
    protected readonly links: Links,
    protected readonly artifact: Artifact,
    name = artifactNameOf(artifact)
  ) {
    this.name = name
  }

  get known(): boolean {
    return this.intact
  }

  get intact(): boolean {
    return isIntact(this.links.compilation, this.artifact._main ?? this.artifact)
  }

  get location(): Location {
    return locate(this.artifact.name?.location ? this.artifact.name : this.artifact, this.symbol)
  }

  get annotations(): ReadonlyMap<string, Annotation> {
    return (this.#annotations ??= annotationsOf(this.artifact, this.symbol))
  }

  withdrawnAt(annotation: string): Location | undefined {
    const assignment = this.artifact[annotation as `@${string}`]
    return assignment?.val === null && !assignment.$inferred ? locate(assignment.name, this.symbol) : undefined
  }

  get inheritsFrom(): Definition[] {
    const { _main: main, includes = [], query } = this.artifact
    const included = includes.map(include => include._artifact)
    const givers = main
      ? [artifactOriginOf(this.artifact)]
      : [...included, ...querySourcesOf(query).slice(0, 1).map(entityBehind)]
    return givers.flatMap(giver =>
      giver ? [this.links.entity(giver) ?? new CompiledDefinition(this.links, giver)] : []
    )
  }

  get doc(): string | undefined {
    const text = this.artifact.doc?.val
    return typeof text === 'string' ? text : undefined
  }

  private get symbol(): string {
    const main = this.artifact._main
    return main ? `${shortNameOf(main)}.${this.name}` : shortNameOf(this.artifact)
  }
}

/** Without the namespace: `Books`, `CatalogService`, `CatalogService.Books`. */
export function shortNameOf(artifact: Artifact): string {
  const owner = artifact._parent?.kind === 'entity' ? artifact._parent : artifact
  const outermost = artifactNameOf(artifact._service ?? owner)
  return artifactNameOf(artifact).slice(outermost.lastIndexOf('.') + 1)
}

export function localNameOf(artifact: Artifact): string {
  return artifact._service
    ? artifactNameOf(artifact).slice(artifactNameOf(artifact._service).length + 1)
    : artifactNameOf(artifact)
}

export function byName<Item>(
  members: Record<string, Artifact> | undefined,
  make: (member: Artifact, name: string) => Item
): Map<string, Item> {
  return new Map(Object.entries(members ?? {}).map(([name, member]) => [name, make(member, name)]))
}
