import { mayRunOnServer } from '../../analysis/flow/accesses.js'
import { declaredName } from '../../analysis/handlers/symbols.js'
import { hasFlag } from '../../analysis/model/annotations.js'
import type { Action, Entity, Service } from '../../analysis/model/definitions.js'
import { hasSiblingModel } from '../../analysis/services/implementation-files.js'
import { serviceOfClass } from '../../analysis/services/implementations.js'
import { keyOf, nodesIn, scriptOf, startOf, type ClassNode } from '../../analysis/syntax/nodes.js'
import { lineageOf } from '../../analysis/values/classes.js'
import { CDS } from '../../analysis/values/value.js'
import { defineRule } from '../rule.js'

export const missingSuperInit = defineRule({
  id: 'RTE-018',
  *script(script) {
    if (!mayRunOnServer(script)) return
    for (const node of [...nodesIn(script, 'ClassDeclaration'), ...nodesIn(script, 'ClassExpression')]) {
      const init = node.body.body.find(member => keyOf(member) === 'init' && 'static' in member && !member.static)
      if (
        !init ||
        !('key' in init) ||
        !extendsApplicationService(node) ||
        usesParentInit(node) ||
        !needsGenericHandlers(node)
      )
        continue
      const name = serviceOfClass(node)?.definitions[0]?.name ?? declaredName(node)
      const message = `\`init\` never calls \`super.init()\`, so ${name ? `\`${name}\`` : 'the service'} gets no generic handlers: nothing is read or stored, and annotations are not enforced.`
      yield { at: startOf(init.key), message }
    }
  }
})

function extendsApplicationService(node: ClassNode): boolean {
  const { base } = lineageOf(node)
  return base?.kind === 'external' && base.module === CDS && base.path.join() === 'ApplicationService'
}

// `super.init`, or `cds.ApplicationService.prototype.init`.
function usesParentInit(node: ClassNode): boolean {
  return nodesIn(node, 'MemberExpression').some(
    member => keyOf(member) === 'init' && (member.object.type === 'Super' || keyOf(member.object) === 'prototype')
  )
}

function needsGenericHandlers(node: ClassNode): boolean {
  const services = serviceOfClass(node)?.definitions ?? []
  const { project, path } = scriptOf(node)
  return services.length > 0 ? services.some(hasGenericWork) : hasSiblingModel(project, path)
}

function hasGenericWork({ entities, actions, external }: Service): boolean {
  return !external && ([...entities.values()].some(isServedByCap) || [...actions.values()].some(hasConstraints))
}

// An entity without a table and without further annotations is only a type for the service's own code.
function isServedByCap(entity: Entity): boolean {
  return !hasFlag(entity, '@cds.persistence.skip') || entity.annotations.size > 1
}

function hasConstraints({ annotations, params }: Action): boolean {
  return annotations.size > 0 || [...params.values()].some(param => param.notNull || param.annotations.size > 0)
}
