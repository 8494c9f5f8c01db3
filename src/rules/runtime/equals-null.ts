import { reviewsModel } from '../../analysis/model/files.js'
import { viewClausesOf } from '../../analysis/model/view-conditions.js'
import { defineRule } from '../rule.js'

const REPLACEMENTS = new Map([
  ['=', 'is null'],
  ['<>', 'is not null']
])

export const equalsNull = defineRule({
  id: 'RTE-023',
  *project(project) {
    if (!reviewsModel(project)) return
    for (const { view, comparisons } of viewClausesOf(project)) {
      for (const { operator, operands } of comparisons) {
        const replacement = REPLACEMENTS.get(operator.text)
        if (replacement === undefined || !operands.some(operand => operand.kind === 'null')) continue
        const subject = operands.find(operand => operand.kind === 'path')?.text ?? '…'
        yield {
          at: { ...operator.location, symbol: view },
          message: `\`${subject} ${operator.text} null\` in \`${view}\` is never true in SQL; write \`${subject} ${replacement}\`.`
        }
      }
    }
  }
})
