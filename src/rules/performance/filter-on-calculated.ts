import { reviewsModel } from '../../analysis/model/files.js'
import { viewClausesOf } from '../../analysis/model/view-conditions.js'
import { defineRule } from '../rule.js'

const VERBS = new Map([
  ['where', 'filters'],
  ['order by', 'sorts'],
  ['on', 'joins']
])

export const filterOnCalculated = defineRule({
  id: 'PERF-015',
  strict: true,
  *project(project) {
    if (!reviewsModel(project)) return
    for (const { view, kind, computedNames } of viewClausesOf(project)) {
      const verb = VERBS.get(kind)
      if (verb === undefined) continue
      for (const { name, location } of computedNames) {
        yield {
          at: location,
          message: `\`${view}\` ${verb} on \`${name}\`, which is computed for each row, so no index can help.`
        }
      }
    }
  }
})
