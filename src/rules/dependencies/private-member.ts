import { isCdsMember, isRequestPart, memberReadsIn } from '../../analysis/modules/member-reads.js'
import { definesMember } from '../../analysis/modules/own-members.js'
import { isServerCode } from '../../analysis/modules/server-code.js'
import { propertyReadsIn } from '../../analysis/syntax/property-reads.js'
import type { Value } from '../../analysis/values/value.js'
import { defineRule } from '../rule.js'

const PRIVATE_NAME = /^_[^_]/
const OLD_ODATA_OBJECTS = ['odataReq', 'odataRes']

export const privateMember = defineRule({
  id: 'DEP-004',
  *script(script, project) {
    if (!isServerCode(script)) return
    for (const name of [...propertyReadsIn(script).keys()].filter(key => PRIVATE_NAME.test(key))) {
      for (const { holder, at } of memberReadsIn(script, name)) {
        const owner = capObjectOf(holder)
        if (owner === undefined || definesMember(project, name)) continue
        yield {
          at,
          message: `\`${name}\` is private to ${owner}, and any release of CAP may drop it without a warning.`
        }
      }
    }
    for (const name of OLD_ODATA_OBJECTS) {
      for (const { holder, at } of memberReadsIn(script, name)) {
        if (!isRequestPart(holder, '_')) continue
        yield { at, message: `\`_.${name}\` is private to CAP's old OData adapter, and undefined from CAP 9 on.` }
      }
    }
  }
})

function capObjectOf(value: Value): string | undefined {
  if (value.kind === 'service') return 'the service'
  if (isRequestPart(value)) return 'the request'
  return isCdsMember(value) ? '`cds`' : undefined
}
