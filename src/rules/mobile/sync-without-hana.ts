import { productionSetting } from '../../analysis/config/production.js'
import { inAnyProfile, writtenSettings } from '../../analysis/config/settings.js'
import { dataStringOf, descendants, valueLocation, type DataNode } from '../../analysis/data/data-node.js'
import type { Location } from '../../analysis/location.js'
import { syncedServices, whyMobileRulesAreOn } from '../../analysis/mobile/synced.js'
import { dependencyNamed } from '../../analysis/packages/dependencies.js'
import type { Project } from '../../analysis/project.js'
import { defineRule } from '../rule.js'

const HANA_PACKAGES = ['@cap-js/hana', '@sap/cds-hana', 'hdb', '@sap/hana-client']
const DATABASE_KIND = ['requires', 'db', 'kind']
const OTHER_DATABASES = new Map([
  ['postgres', 'PostgreSQL'],
  ['sqlite', 'SQLite']
])

export const syncWithoutHana = defineRule({
  id: 'MOB-007',
  category: 'Dependency hygiene',
  notes: whyMobileRulesAreOn,
  *project(project) {
    const [service] = syncedServices(project).keys()
    const database = service && !hasSignOfHana(project) ? productionDatabaseOf(project) : undefined
    if (!service || !database) return
    yield {
      at: database.at,
      message: `Production runs on ${database.name}, but the mobile tools can track the changes of \`${service.name}\` only in SAP HANA Cloud.`
    }
  }
})

function hasSignOfHana(project: Project): boolean {
  if (HANA_PACKAGES.some(name => dependencyNamed(project, name))) return true
  return inAnyProfile(project, ...DATABASE_KIND).some(kind => dataStringOf(kind)?.startsWith('hana'))
}

function productionDatabaseOf(project: Project): { name: string; at: Location } | undefined {
  const kind = productionSetting(project, ...DATABASE_KIND)
  const name = OTHER_DATABASES.get(dataStringOf(kind) ?? '')
  if (kind && name && isInProductionProfile(project, kind)) return { name, at: valueLocation(kind, 'cds.requires.db') }
  const plugin = dependencyNamed(project, '@cap-js/postgres', ['dependencies'])
  return plugin && { name: 'PostgreSQL', at: plugin.location }
}

// A database that is named outside any profile is usually the one for development, with no choice made yet.
function isInProductionProfile(project: Project, setting: DataNode): boolean {
  return writtenSettings(project)
    .flatMap(settings => [...descendants(settings)])
    .filter(({ key }) => key === '[production]' || key === '[production!]')
    .flatMap(section => [...descendants(section)])
    .some(({ path, line, value }) => path === setting.path && line === setting.line && value === setting.value)
}
