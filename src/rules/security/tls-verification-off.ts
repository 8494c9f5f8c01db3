import { runsInProduction } from '../../analysis/flow/production-code.js'
import { deployedTlsSwitches, TLS_VARIABLE, tlsSwitchesIn } from '../../analysis/http/tls.js'
import { defineRule } from '../rule.js'

export const tlsVerificationOff = defineRule({
  id: 'SEC-009',
  *script(script) {
    for (const { name, at } of tlsSwitchesIn(script)) {
      if (runsInProduction(at)) yield { at, message: messageFor(name) }
    }
  },
  *project(project) {
    for (const { name, at } of deployedTlsSwitches(project)) yield { at, message: messageFor(name) }
  }
})

function messageFor(name: string): string {
  const effect = name === TLS_VARIABLE ? 'is 0, so every connection of the process' : 'is false, so the connection'
  return `\`${name}\` ${effect} accepts any certificate, and whoever intercepts it can read and change the traffic.`
}
