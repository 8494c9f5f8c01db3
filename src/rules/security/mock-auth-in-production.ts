import { productionAuth } from '../../analysis/config/production.js'
import { authKindsSetByCode } from '../../analysis/config/set-by-code.js'
import { valueLocation } from '../../analysis/data/data-node.js'
import { defineRule } from '../rule.js'

const HARM_BY_KIND = new Map([
  ['dummy', 'every caller passes every check without signing in'],
  ['mocked', 'callers sign in as mock users, with no identity provider'],
  ['basic', 'callers sign in with the test users and passwords of the configuration']
])

export const mockAuthInProduction = defineRule({
  id: 'SEC-003',
  *project(project) {
    const auth = productionAuth(project)
    if (!auth?.kindAt || auth.hasImpl) return
    const harm = HARM_BY_KIND.get(auth.kind)
    if (harm === undefined || authKindsSetByCode(project).some(mayBeRealKind)) return
    yield {
      at: valueLocation(auth.kindAt, 'cds.requires.auth'),
      message: `The authentication kind \`${auth.kind}\` is in force in production, so ${harm}.`
    }
  }
})

function mayBeRealKind(kind: string | undefined): boolean {
  return kind === undefined || !HARM_BY_KIND.has(kind.replace(/-auth$/, ''))
}
