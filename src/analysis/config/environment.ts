import { dataFileAt } from '../data/data-files.js'
import { dataStringOf, descendants } from '../data/data-node.js'
import { fact } from '../fact.js'
import type { Project } from '../project.js'

const DEPLOYMENT_DESCRIPTOR = /^((mta|manifest)\.ya?ml|[^/]+\.mtaext)$/
const CDS_VARIABLE = /^cds[._]/i

export const deploymentDescriptors = fact((project: Project): readonly string[] =>
  project.files.paths.filter(path => DEPLOYMENT_DESCRIPTOR.test(path))
)

/** The `CDS_…` variables that a deployment sets, in lower case and with `_` for `.`. */
export const deployedVariables = fact((project: Project): readonly string[] =>
  deploymentDescriptors(project)
    .flatMap(path => dataFileAt(project, path)?.documents ?? [])
    .flatMap(document => [...descendants(document)])
    .flatMap(node => (node.key === 'name' ? dataStringOf(node) : node.key) ?? [])
    .filter(name => CDS_VARIABLE.test(name))
    .map(name => name.toLowerCase().replaceAll('.', '_'))
)
