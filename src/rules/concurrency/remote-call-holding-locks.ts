import { startOf, type Node } from '../../analysis/syntax/nodes.js'
import { followsGenericWork, placesWaitingFor, workBefore, WRITING_EVENTS } from '../../analysis/work/earlier-work.js'
import { remoteCallsIn } from '../../analysis/work/remote-calls.js'
import { isWrite, joinsTransaction, takesLock, type Work } from '../../analysis/work/work.js'
import { defineRule } from '../rule.js'

export const remoteCallHoldingLocks = defineRule({
  id: 'CONC-009',
  strict: true,
  *script(script) {
    for (const { node, name, work } of remoteCallsIn(script)) {
      // An event goes to the message broker, not to the remote service.
      if (work?.call?.method === 'emit' || !placesWaitingFor(node).some(holdsLocks)) continue
      const message = `The request waits for \`${name}\` while it holds row locks, so others that need those rows wait for the remote system too.`
      yield { at: startOf(node), message }
    }
  }
})

const locksRows = (work: Work): boolean => joinsTransaction(work) && (isWrite(work) || takesLock(work))

function holdsLocks(place: Node): boolean {
  return workBefore(place).some(locksRows) || followsGenericWork(place, WRITING_EVENTS).length > 0
}
