import { isCaught } from '../../analysis/failures/caught.js'
import {
  collectedErrorsIn,
  isReassigned,
  runsDespite,
  type CollectedError
} from '../../analysis/failures/collected-errors.js'
import { accessesIn, describeAccess, mayRunOnServer } from '../../analysis/flow/accesses.js'
import { standForSame } from '../../analysis/flow/sameness.js'
import { possiblyAbsentUnder, possiblyEmptyUnder } from '../../analysis/presence/absence.js'
import { functionOf, keyOf, lineOf, nameOf, scriptOf, within, type Node } from '../../analysis/syntax/nodes.js'
import { unalias } from '../../analysis/values/writes.js'
import { changesRemoteService } from '../../analysis/work/awaited-writes.js'
import { remoteCallsIn, type RemoteCall } from '../../analysis/work/remote-calls.js'
import { functionsBehind, isInline, stepsBeside } from '../../analysis/work/steps.js'
import { defineRule } from '../rule.js'

export const errorDoesNotStop = defineRule({
  id: 'RTE-004',
  *script(script) {
    if (!mayRunOnServer(script)) return
    for (const error of collectedErrorsIn(script)) {
      const harm = useOfMissingValue(error) ?? callToOtherSystem(error)
      if (harm) yield { at: error.call, message: `\`${nameOf(error.call)}\` does not stop the handler, so ${harm}.` }
    }
  }
})

function useOfMissingValue(error: CollectedError): string | undefined {
  const absent = possiblyAbsentUnder(error.condition)
  const fn = functionOf(error.call)
  const empty = possiblyEmptyUnder(error.condition)
  if (!fn || absent.length + empty.length === 0) return undefined
  const use = within(fn, accessesIn(scriptOf(fn)), ({ subject }) => subject).find(
    ({ node, subject, optional }) =>
      !optional &&
      (absent.some(missing => standForSame(missing, subject)) || empty.some(list => isFirstItemOf(list, subject))) &&
      runsDespite(error, subject) &&
      !isReassigned(subject, error, node) &&
      !isCaught(node)
  )
  if (!use) return undefined
  return `line ${lineOf(use.node)} runs with \`${nameOf(use.subject)}\` missing, and ${describeAccess(use)} shuts the server down`
}

function isFirstItemOf(list: Node, subject: Node): boolean {
  const item = unalias(subject)
  return item.type === 'MemberExpression' && keyOf(item) === '0' && standForSame(item.object, list)
}

function callToOtherSystem(error: CollectedError): string | undefined {
  const fn = functionOf(error.call)
  const direct = (fn ? remoteCallsIn(fn) : []).filter(hasEffect)
  const indirect = stepsBeside(error.call)
    .filter(step => isInline(step) && step.functions.flatMap(functionsBehind).flatMap(remoteCallsIn).some(hasEffect))
    .map(({ node }) => ({ node, name: nameOf(node) }))
  const call = [...direct, ...indirect].find(({ node }) => runsDespite(error, node))
  return (
    call && `\`${call.name}\` on line ${lineOf(call.node)} still calls another system, which no rollback takes back`
  )
}

// A plain HTTP call can do anything.
const hasEffect = ({ work }: RemoteCall): boolean => !work || changesRemoteService(work)
