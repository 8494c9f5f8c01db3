import { secretsInData } from '../../analysis/secrets/in-data.js'
import { secretsInScript } from '../../analysis/secrets/in-scripts.js'
import { isLocalAddress } from '../../analysis/secrets/secret-forms.js'
import type { WrittenSecret } from '../../analysis/secrets/secret.js'
import { defineRule, type Hit } from '../rule.js'

export const inlinedSecret = defineRule({
  id: 'SEC-007',
  alsoInBrowser: true,
  script: script => hitsFor(secretsInScript(script)),
  *project(project) {
    for (const path of project.reviewed) yield* hitsFor(secretsInData(project, path))
  }
})

function* hitsFor(secrets: Iterable<WrittenSecret>): Generator<Hit> {
  for (const secret of secrets) {
    if (belongsToMockUser(secret) || opensLocalServer(secret)) continue
    const { at, name, form } = secret
    const message = `\`${name}\` is given a literal ${form === 'named' ? 'secret' : form}, which everyone who can read the repository can use.`
    yield { at, secretName: name, message }
  }
}

// A profile, or `passport` in old projects, may stand between the two keys.
function belongsToMockUser({ keys }: WrittenSecret): boolean {
  const auth = keys.findIndex(key => /(?:^|-)auth$/.test(key))
  return auth >= 0 && keys.includes('users', auth)
}

function opensLocalServer({ addresses }: WrittenSecret): boolean {
  return addresses.length > 0 && addresses.every(isLocalAddress)
}
