import { openCorsIn } from '../../analysis/http/cors.js'
import { startOf } from '../../analysis/syntax/nodes.js'
import { defineRule } from '../rule.js'

const CAUSES = {
  package: '`cors` accepts every `origin` and allows `credentials`',
  header: '`Access-Control-Allow-Origin` repeats the untested `origin` header while credentials are allowed'
}

export const credentialedCors = defineRule({
  id: 'SEC-006',
  *script(script) {
    for (const { at, by, origin, credentials } of openCorsIn(script)) {
      // Browsers send no credentials to a server that answers with `*`.
      if (origin !== 'echo' || !credentials) continue
      yield {
        at: startOf(at),
        message: `${CAUSES[by]}, so any site can call as the signed-in user and read the answer.`
      }
    }
  }
})
