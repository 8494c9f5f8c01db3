import { isFullyResolved, mayBeImplemented } from '../../analysis/handlers/implemented.js'
import { handlersOfService } from '../../analysis/handlers/lookup.js'
import { writtenEventsOf } from '../../analysis/handlers/targets.js'
import { hasFlag } from '../../analysis/model/annotations.js'
import type { Action, Service } from '../../analysis/model/definitions.js'
import { reviewsModel } from '../../analysis/model/files.js'
import { modelOf } from '../../analysis/model/model.js'
import { nearest } from '../../analysis/nearest.js'
import type { Project } from '../../analysis/project.js'
import { defineRule } from '../rule.js'

export const actionWithoutHandler = defineRule({
  id: 'RTE-015',
  *project(project) {
    // Java sources may hold the handlers.
    if (!reviewsModel(project) || project.files.paths.some(path => path.endsWith('.java'))) return
    for (const service of modelOf(project).services.values()) {
      if (!isServed(service)) continue
      const unanswered = actionsIn(service).filter(
        action =>
          project.reviewed.has(action.location.path) &&
          needsHandler(action) &&
          !mayBeImplemented(project, service, action)
      )
      if (unanswered.length === 0 || !isFullyResolved(project, service)) continue
      const strays = undeclaredEventsOf(project, service)
      for (const action of unanswered) {
        const misspelt = nearest(action.localName, strays)
        const hint = misspelt === undefined ? '' : `; the code registers \`${misspelt}\` instead`
        const owner = action.boundTo?.name ?? service.name
        const message = `The ${action.kind} \`${action.localName}\` of \`${owner}\` has no \`on\` handler, so each call is a 501${hint}.`
        yield { at: action.location, message, fix: fixFor(action) }
      }
    }
  }
})

function isServed(service: Service): boolean {
  return service.intact && !service.external && !hasFlag(service, '@cds.serve.ignore')
}

function actionsIn(service: Service): Action[] {
  return [service, ...service.entities.values()].flatMap(({ actions }) => [...actions.values()])
}

// CAP itself implements the transitions of a status flow.
function needsHandler(action: Action): boolean {
  return action.intact && !action.annotations.has('@to') && !action.annotations.has('@flow.to')
}

function undeclaredEventsOf(project: Project, service: Service): string[] {
  const declared = new Set(actionsIn(service).map(({ localName }) => localName))
  return handlersOfService(project, service)
    .flatMap(handler => (handler.phase === 'on' ? (writtenEventsOf(handler) ?? []) : []))
    .filter(event => !declared.has(event) && /^\w*[a-z]\w*$/.test(event))
}

function fixFor({ localName, boundTo }: Action): string {
  const names = [localName, ...(boundTo ? [boundTo.localName] : [])].map(name => `'${name}'`)
  return `this.on(${names.join(', ')}, async req => { … })`
}
