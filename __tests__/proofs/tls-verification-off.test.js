import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import tls from 'node:tls'
import { expect, onTestFinished, test } from 'vitest'
import { proofProject } from '../support/proof.js'
import { scratch } from '../support/repository.js'

const project = proofProject('tls-verification-off')
const HOST = '127.0.0.1'

/** A server on this machine with a certificate that it has signed itself. */
async function selfSignedServer(name) {
  const cwd = scratch({})
  const request = `req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -subj /CN=${name} -addext subjectAltName=IP:${HOST}`
  execFileSync('openssl', request.split(' '), { cwd, stdio: 'pipe' })
  const [key, cert] = ['key', 'cert'].map(file => fs.readFileSync(path.join(cwd, file), 'utf8'))
  const server = tls.createServer({ key, cert }, socket => socket.on('error', () => socket.destroy())).listen(0, HOST)
  onTestFinished(() => server.close())
  await once(server, 'listening')
  return { port: server.address().port, cert }
}

test('SEC-009: a client without verification connects to a stranger, and one with `ca` only to its partner', async () => {
  const [partner, stranger] = [await selfSignedServer('partner'), await selfSignedServer('stranger')]
  const server = await project.start({ env: { PARTNER_HOST: HOST } })
  const outcomeOf = async (action, data) => (await server.post(`/shop/${action}`, data)).value

  expect(await outcomeOf('withAuthority', { port: partner.port, ca: partner.cert })).toBe('connected')
  expect(await outcomeOf('withAuthority', { port: stranger.port, ca: partner.cert })).toBe(
    'DEPTH_ZERO_SELF_SIGNED_CERT'
  )
  expect(await outcomeOf('withoutCheck', { port: stranger.port })).toBe('connected')
  expect(await outcomeOf('withVariable', { port: stranger.port })).toBe('connected')
})

test('the reviewer reports the marked lines only', project.expectMarkedFindings)
