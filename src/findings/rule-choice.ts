import { closest } from 'fastest-levenshtein'
import { nearest } from '../analysis/nearest.js'
import type { Profile } from '../request.js'
import { RESERVED_IDS, RULES } from '../rules/catalog.js'
import type { Rule } from '../rules/rule.js'
import { ConfigurationError, type Configuration } from '../scope/configuration.js'

/** The rules that are on. */
export function chooseRules(configuration: Configuration, profile: Profile): Rule[] {
  checkRuleIds(configuration)
  return RULES.filter(rule => configuration.rules.get(rule.id) ?? (!rule.strict || profile === 'strict'))
}

export function checkRuleIds(configuration: Configuration): void {
  const named = [...configuration.rules.keys(), ...configuration.ignore.map(entry => entry.rule)]
  const unknown = named.find(id => !RESERVED_IDS.includes(id) && !RULES.some(rule => rule.id === id))
  if (unknown !== undefined) {
    throw new ConfigurationError(
      `unknown rule \`${unknown}\`; did you mean \`${nearestId(unknown)}\`? 'cap-review --list-rules' shows them all.`
    )
  }
}

function nearestId(name: string): string {
  const idsBySlug = new Map(RULES.map(rule => [rule.slug, rule.id]))
  return idsBySlug.get(nearest(name, idsBySlug.keys()) ?? '') ?? closest(name.toUpperCase(), [...idsBySlug.values()])
}
