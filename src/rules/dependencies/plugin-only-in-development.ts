import { itemsOf } from '../../analysis/model/annotations.js'
import type { Annotation, Value } from '../../analysis/model/definitions.js'
import { cdsPaths } from '../../analysis/model/files.js'
import { annotationsWrittenIn } from '../../analysis/model/written.js'
import { dependenciesOf, dependencyNamed, DEPLOYED } from '../../analysis/packages/dependencies.js'
import { isUsedInModel } from '../../analysis/packages/deployed.js'
import { isImported, type Project } from '../../analysis/project.js'
import { defineRule } from '../rule.js'

interface Plugin {
  /** How the model uses it, as the message says it. */
  use: string
  isUsed(project: Project): boolean
}

const PLUGINS = new Map<string, Plugin>([
  ['@cap-js/audit-logging', annotationPlugin('@PersonalData')],
  ['@cap-js/change-tracking', annotationPlugin('@changelog')],
  ['@cap-js/attachments', { use: 'its aspects', isUsed: project => isUsedInModel(project, '@cap-js/attachments') }],
  ['@cap-js/graphql', { use: 'GraphQL', isUsed: project => annotationsIn(project).some(asksForGraphql) }]
])

export const pluginOnlyInDevelopment = defineRule({
  id: 'DEP-014',
  *project(project) {
    if (!project.reviewed.has('package.json')) return
    for (const { name, location } of dependenciesOf(project, ['devDependencies'])) {
      const plugin = PLUGINS.get(name)
      if (!plugin || dependencyNamed(project, name, DEPLOYED) || !plugin.isUsed(project)) continue
      yield {
        at: location,
        message: `The model uses ${plugin.use}, but \`${name}\` is only in \`devDependencies\`, so production does not load it.`,
        fix: `npm add --save-prod ${name}`
      }
    }
  }
})

function annotationPlugin(name: string): Plugin {
  return { use: `\`${name}\``, isUsed: project => annotationsIn(project).some(annotation => isOn(annotation, name)) }
}

// Annotations of an imported service describe the other system.
function annotationsIn(project: Project): Annotation[] {
  const paths = cdsPaths(project).filter(path => !isImported(project, path))
  return paths.flatMap(path => annotationsWrittenIn(project, path)).map(({ annotation }) => annotation)
}

function isOn(annotation: Annotation, name: string): boolean {
  return `${annotation.name}.`.startsWith(`${name}.`) && annotation.value !== false && annotation.value !== null
}

function asksForGraphql(annotation: Annotation): boolean {
  return (
    isOn(annotation, '@graphql') || (isOn(annotation, '@protocol') && itemsOf(annotation.written).some(namesGraphql))
  )
}

function namesGraphql(value: Value): boolean {
  if (value.kind === 'record') return value.fields.some(({ name, written }) => name === 'kind' && namesGraphql(written))
  return 'text' in value && value.text === 'graphql'
}
