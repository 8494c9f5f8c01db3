import { byName, CompiledDefinition, localNameOf } from './compiled-definition.js'
import { CompiledElement } from './compiled-element.js'
import { pathText, type Artifact } from './compiler/xsn.js'
import type { Action, Element, Entity, Service } from './definitions.js'

export class CompiledAction extends CompiledDefinition implements Action {
  #params?: ReadonlyMap<string, Element>

  get kind(): Action['kind'] {
    return this.artifact.kind === 'function' ? 'function' : 'action'
  }

  get localName(): string {
    return this.artifact._main ? this.name : localNameOf(this.artifact)
  }

  get params(): ReadonlyMap<string, Element> {
    if (this.#params) return this.#params
    const params = Object.entries(this.artifact.params ?? {}).filter(([, param]) => !isBindingParameter(param))
    return (this.#params = byName(Object.fromEntries(params), param => new CompiledElement(this.links, param)))
  }

  get returns(): Element | undefined {
    return this.artifact.returns && new CompiledElement(this.links, this.artifact.returns, 'returns')
  }

  get boundTo(): Entity | undefined {
    return this.links.entity(this.artifact._main)
  }

  get service(): Service | undefined {
    return this.links.service((this.artifact._main ?? this.artifact)._service)
  }
}

function isBindingParameter(param: Artifact): boolean {
  const { type } = param.items ?? param
  return type !== undefined && pathText(type) === '$self'
}
