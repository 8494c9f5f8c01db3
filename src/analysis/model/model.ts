import { fact, groupBy } from '../fact.js'
import type { Project } from '../project.js'
import { compilationOf } from './compilation.js'
import type { Links } from './compiled-definition.js'
import { CompiledEntity } from './compiled-entity.js'
import { CompiledService } from './compiled-service.js'
import { artifactNameOf, type Artifact } from './compiler/xsn.js'
import type { Entity, Model, Service } from './definitions.js'
import { findDraftEntities } from './drafts.js'
import { hasGaps, mayHide, parentName, prefixesOf } from './gaps.js'

/** The project's CDS model. The first call compiles it, which is the largest cost of a review. */
export const modelOf = fact((project: Project): Model => {
  const compilation = compilationOf(project)
  const artifacts = Object.values(compilation.definitions).filter(each => !each.builtin && each.kind !== 'namespace')
  const byService = groupBy(artifacts, artifact => artifact._service)
  const entities = new Map<string, Entity>()
  const services = new Map<string, Service>()
  const links: Links = {
    compilation,
    entity: artifact => (artifact?.kind === 'entity' ? entities.get(artifactNameOf(artifact)) : undefined),
    service: artifact => (artifact ? services.get(artifactNameOf(artifact)) : undefined),
    membersOf: (service: Artifact) => byService.get(service) ?? [],
    draftEntities: findDraftEntities(compilation.definitions)
  }
  for (const artifact of artifacts) {
    if (artifact.kind === 'entity') entities.set(artifactNameOf(artifact), new CompiledEntity(links, artifact))
    if (artifact.kind === 'service') services.set(artifactNameOf(artifact), new CompiledService(links, artifact))
  }
  const names = artifacts.map(artifactNameOf)
  return {
    services,
    entities,
    names: new Set(names),
    namespaces: new Set([...new Set(names.map(parentName))].flatMap(prefixesOf)),
    complete: !hasGaps(compilation),
    mayHide: name => mayHide(compilation, name)
  }
})
