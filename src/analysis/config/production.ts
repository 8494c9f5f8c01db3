import { dataAt, dataFileAt } from '../data/data-files.js'
import { child, dataStringOf, type DataNode } from '../data/data-node.js'
import { fact, keyedFact } from '../fact.js'
import { isCapAtLeast } from '../packages/cap-version.js'
import type { Project } from '../project.js'
import { deployedVariables, deploymentDescriptors } from './environment.js'
import { mergeSettings, spelledOut } from './merge.js'
import { SETTINGS_FILES, settingsUnder } from './settings.js'

const UNREAD_SETTINGS_FILES = ['.cdsrc.js', '.cdsrc.yaml']
const WHOLESALE_VARIABLES = new Set(['cds_env', 'cds_config', 'cds_requires'])
const MOCK_STRATEGY = /^(mock(ed)?|dummy|basic)$/
const OWN_PROFILE = /(--profile[ =]|CDS_ENV=)(?!(production|development)(\s|$))/

/** False when something that the review cannot follow has a say in the settings of the deployed server. */
export const isProductionKnown = fact((project: Project): boolean => {
  if (UNREAD_SETTINGS_FILES.some(path => project.files.has(path))) return false
  if ([...SETTINGS_FILES, ...deploymentDescriptors(project)].some(path => dataFileAt(project, path)?.fault))
    return false
  if (deployedVariables(project).some(name => WHOLESALE_VARIABLES.has(name))) return false
  return !OWN_PROFILE.test(dataStringOf(child(dataAt(project, 'package.json'), 'scripts', 'start')) ?? '')
})

/** Whether the project's files alone decide this setting in production. */
function isKnownInProduction(project: Project, ...keys: string[]): boolean {
  const variable = ['cds', ...keys].join('_').toLowerCase()
  const overlaps = (name: string): boolean => `${name}_`.startsWith(`${variable}_`) || variable.startsWith(`${name}_`)
  return isProductionKnown(project) && !deployedVariables(project).some(overlaps)
}

/** The value that wins in production. Undefined when the project does not write it down, or it is unknown. */
export function productionSetting(project: Project, ...keys: string[]): DataNode | undefined {
  return isKnownInProduction(project, ...keys) ? child(settingsUnder(project, 'production'), ...keys) : undefined
}

export function productionServiceNames(project: Project): string[] {
  const requires = child(settingsUnder(project, 'production'), 'requires')
  return [...(requires?.entries.keys() ?? [])].filter(name => name !== 'kinds')
}

/** An entry of `cds.requires` in production, with what it inherits from the project's own `cds.requires.kinds`. */
export const productionService = keyedFact((project: Project, name: string): DataNode | undefined => {
  const service = productionSetting(project, 'requires', name)
  const kinds = child(settingsUnder(project, 'production'), 'requires', 'kinds')
  if (!service || !kinds || service.value === false || service.value === null) return service
  const presets = presetsOf(service, name, kinds)
  const merged = mergeSettings([...presets, service], [])
  const inheritedKind = presets.map(preset => child(preset, 'kind')).find(kind => kind !== undefined)
  if (!merged || !inheritedKind) return presets.length > 0 ? merged : service
  return { ...merged, entries: new Map([...merged.entries, ['kind', inheritedKind]]) }
})

/** The chain of kinds that an entry stands on, the most basic first. */
function presetsOf(service: DataNode, name: string, kinds: DataNode): DataNode[] {
  const presets = new Set<DataNode>()
  for (let kind = dataStringOf(child(service, 'kind')) ?? name; ;) {
    const preset = child(kinds, kind) ?? child(kinds, `${kind}-${name}`) ?? child(kinds, `${name}-${kind}`)
    if (!preset || presets.has(preset)) return [...presets].reverse().map(spelledOut)
    presets.add(preset)
    kind = dataStringOf(child(spelledOut(preset), 'kind')) ?? kind
  }
}

export interface Authentication {
  /** Without `-auth`; `jwt` when the project names none. */
  kind: string
  /** Where the winning kind is written. */
  kindAt?: DataNode
  /** The project brings its own middleware, whatever the kind says. */
  hasImpl: boolean
  /** Whether a service without `@requires` asks for a signed-in user. */
  restrictsAllServices: boolean
}

/** Undefined when it is unknown. */
export const productionAuth = fact((project: Project): Authentication | undefined => {
  if (!isKnownInProduction(project, 'requires', 'auth')) return undefined
  const auth = productionService(project, 'auth')
  if (auth?.value === false || auth?.value === null || hasOwnStrategy(project, auth)) return undefined
  const kindAt = child(auth, 'kind')
  const kind = dataStringOf(kindAt)?.replace(/-auth$/, '') ?? 'jwt'
  const restricts = child(auth, 'restrict_all_services')
  return {
    kind,
    kindAt,
    hasImpl: Boolean(child(auth, 'impl')?.value),
    restrictsAllServices: restricts ? restricts.value !== false : kind !== 'mocked'
  }
})

// Up to CAP 7 a `strategy` wins over the kind.
function hasOwnStrategy(project: Project, auth: DataNode | undefined): boolean {
  const strategy = dataStringOf(child(auth, 'strategy') ?? productionSetting(project, 'auth', 'passport', 'strategy'))
  return strategy !== undefined && !MOCK_STRATEGY.test(strategy) && !isCapAtLeast(project, 8)
}
