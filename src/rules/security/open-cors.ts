import { productionSetting } from '../../analysis/config/production.js'
import { isTruthy, keyLocation } from '../../analysis/data/data-node.js'
import { openCorsIn } from '../../analysis/http/cors.js'
import { startOf } from '../../analysis/syntax/nodes.js'
import { defineRule } from '../rule.js'

const EFFECT = 'so a page on any site can read the responses.'

export const openCors = defineRule({
  id: 'SEC-024',
  strict: true,
  givesWayTo: ['SEC-006'],
  *script(script) {
    for (const { at, by } of openCorsIn(script)) {
      const name = by === 'package' ? 'cors' : 'Access-Control-Allow-Origin'
      yield { at: startOf(at), message: `\`${name}\` allows every origin, ${EFFECT}` }
    }
  },
  *project(project) {
    const cors = productionSetting(project, 'server', 'cors')
    if (!cors || !isTruthy(cors)) return
    yield {
      at: keyLocation(cors, 'cds.server.cors'),
      message: `\`server.cors\` is on in production and takes no list of origins, ${EFFECT}`
    }
  }
})
