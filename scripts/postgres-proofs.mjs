// Runs the proofs that SQLite cannot give, against a PostgreSQL cluster that lives only as long as they do.
// Arguments go on to vitest.
import { execFileSync, spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import fs from 'node:fs'
import net from 'node:net'
import os from 'node:os'
import path from 'node:path'

const ROOT = path.resolve(import.meta.dirname, '..')
const DEBIAN_VERSIONS = '/usr/lib/postgresql'
const isRoot = process.getuid?.() === 0

/** The folder that holds the server's programs. Debian keeps it off the PATH. */
function findPrograms() {
  const versions = fs.existsSync(DEBIAN_VERSIONS) ? fs.readdirSync(DEBIAN_VERSIONS).sort((a, b) => b - a) : []
  const debian = versions.map(version => path.join(DEBIAN_VERSIONS, version, 'bin'))
  const folders = [...debian, ...(process.env.PATH ?? '').split(path.delimiter)]
  return folders.find(folder => fs.existsSync(path.join(folder, 'initdb')))
}

function aptGet(...args) {
  const [command, ...rest] = [...(isRoot ? [] : ['sudo']), 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', ...args]
  execFileSync(command, rest, { stdio: 'inherit' })
}

function installPrograms() {
  if (!fs.existsSync('/etc/debian_version')) throw new Error('Install PostgreSQL and put its initdb on the PATH.')
  console.log('PostgreSQL is missing. Installing it with apt-get.')
  aptGet('update')
  aptGet('install', '--yes', '--no-install-recommends', 'postgresql')
  const programs = findPrograms()
  if (!programs) throw new Error(`apt-get installed PostgreSQL, but there is no initdb under ${DEBIAN_VERSIONS}.`)
  return programs
}

/** PostgreSQL refuses to run as root, so root lends it the account that its package made. */
function serverAccount() {
  if (!isRoot) return {}
  const idOf = flag => Number(execFileSync('id', [flag, 'postgres'], { encoding: 'utf8' }))
  return { uid: idOf('-u'), gid: idOf('-g') }
}

async function freePort() {
  const probe = net.createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')
  return port
}

async function withCluster(programs, work) {
  const account = serverAccount()
  const port = await freePort()
  const password = randomBytes(16).toString('hex')
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cap-review-postgres-'))
  const run = (program, ...args) =>
    execFileSync(path.join(programs, program), ['--pgdata=data', ...args], { ...account, cwd: folder, stdio: 'pipe' })
  try {
    if (isRoot) fs.chownSync(folder, account.uid, account.gid)
    fs.writeFileSync(path.join(folder, 'password'), password)
    run('initdb', '--username=postgres', '--pwfile=password', '--auth=scram-sha-256', '--no-locale', '-EUTF8', '-N')
    const settings = `-c listen_addresses=127.0.0.1 -c port=${port} -c unix_socket_directories= -c fsync=off`
    run('pg_ctl', 'start', '--wait', '--log=log', `--options=${settings}`)
    return await work({ PROOF_POSTGRES_PORT: port, PROOF_POSTGRES_PASSWORD: password })
  } catch (error) {
    const log = path.join(folder, 'log')
    if (fs.existsSync(log)) console.error(fs.readFileSync(log, 'utf8'))
    throw error
  } finally {
    if (fs.existsSync(path.join(folder, 'data/postmaster.pid'))) run('pg_ctl', 'stop', '--wait', '--mode=immediate')
    fs.rmSync(folder, { recursive: true, force: true })
  }
}

async function runProofs(env, signal) {
  const vitest = path.join(ROOT, 'node_modules/vitest/vitest.mjs')
  const args = [vitest, 'run', '--project', 'postgres', ...process.argv.slice(2)]
  const child = spawn(process.execPath, args, { cwd: ROOT, env: { ...process.env, ...env }, stdio: 'inherit', signal })
  const [code] = await once(child, 'close')
  return code ?? 1
}

// A signal ends the proofs, not this script, which still has to stop the server.
const interruption = new AbortController()
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => interruption.abort())

try {
  process.exitCode = await withCluster(findPrograms() ?? installPrograms(), env => runProofs(env, interruption.signal))
} catch (error) {
  console.error(`The proofs on PostgreSQL did not run to their end: ${error.message}`)
  process.exitCode = 1
}
