// A proof runs one small project twice: on the real CAP runtime, and through the built reviewer.
import fs from 'node:fs'
import path from 'node:path'
import { expect } from 'vitest'
import { clientOf } from './cap-client.js'
import { CapProcess } from './cap-process.js'
import { mismatches, parseCase } from './cases.js'
import { review, ROOT } from './cli.js'
import { scratch } from './repository.js'

const PACKAGE = JSON.stringify({ name: 'proof', dependencies: { '@sap/cds': '^10' } }, null, 2) + '\n'
const PROJECTS = path.join(ROOT, '__tests__/proofs/projects')

const pluginOf = name => JSON.stringify({ [name]: { impl: path.join(ROOT, 'node_modules', name, 'cds-plugin.js') } })

const DATABASES = {
  sqlite: () => ({ kind: 'sqlite', credentials: { url: ':memory:' } }),
  postgres() {
    const port = Number(process.env.PROOF_POSTGRES_PORT)
    if (!port) throw new Error('These proofs need a PostgreSQL server. Run them with "npm run test:postgres".')
    const password = process.env.PROOF_POSTGRES_PASSWORD
    return {
      kind: 'postgres',
      credentials: { host: '127.0.0.1', port, user: 'postgres', password, database: 'postgres' },
      // Each start makes its tables anew, and a busy machine may take long to open a connection.
      schema_evolution: false,
      pool: { acquireTimeoutMillis: 30_000 }
    }
  }
}

function environmentOf({ database = 'sqlite', production = false, users, env }) {
  const requires = { db: DATABASES[database](), ...(users && { auth: { kind: 'mocked', users } }) }
  return {
    CDS_PLUGINS: pluginOf(`@cap-js/${database}`),
    CDS_CONFIG: JSON.stringify({ requires, features: { in_memory_db: database === 'sqlite' } }),
    ...(production && { NODE_ENV: 'production' }),
    ...env
  }
}

/** A CAP server with an HTTP client (see cap-client.js). Its code can call the barrier `meet(name, parties = 2)`. */
class Server {
  #folder
  #options
  #process
  #port

  constructor(folder, options) {
    this.#folder = folder
    this.#options = options
    const client = clientOf(target => `${this.url}${target}`)
    Object.assign(this, client)
  }

  /** Starts anew, with a fresh database. See `started` for whether it came up. */
  async restart() {
    await this.stop()
    const env = environmentOf(this.#options)
    if (this.#options.database === 'postgres') {
      const deployment = new CapProcess('deploy.js', this.#folder, env)
      if ((await deployment.exited) !== 0) throw new Error(`The model was not deployed:\n${deployment.output}`)
    }
    this.#process = new CapProcess('serve.js', this.#folder, env)
    this.#port = await this.#process.listening()
    return this
  }

  get started() {
    return this.#port !== undefined
  }

  get url() {
    if (!this.started) throw new Error(`The server did not start:\n${this.output}`)
    return `http://127.0.0.1:${this.#port}`
  }

  get output() {
    return this.#process.output
  }

  get hasExited() {
    return this.#process.hasExited
  }

  /** Resolves when the process has ended, as it does after an uncaught error. */
  get exited() {
    return this.#process.exited
  }

  /** Resolves once the output holds this text or matches this expression. */
  waitFor(pattern) {
    return this.#process.waitFor(pattern)
  }

  /** Joins the barrier of this name as one of its parties. */
  meet(name, parties = 2) {
    return this.#process.meet(name, parties)
  }

  async stop() {
    await this.#process?.stop()
  }
}

/** The project that this text describes in the case format, where `//! ID` marks each line that must be reported. */
export function proofOf(text) {
  const parsed = parseCase(text)
  const files = { 'package.json': PACKAGE, ...parsed.head }

  /** Starts a server, which may fail. Options: `production`, mock `users`, `env`, `database: 'postgres'`. */
  function tryStart(options = {}) {
    const folder = scratch(files)
    fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(folder, 'node_modules'))
    return new Server(folder, options).restart()
  }

  async function start(options) {
    const server = await tryStart(options)
    if (!server.started) throw new Error(`The server did not start:\n${server.output}`)
    return server
  }

  /** Checks that the rules of the header report every marked line and no other. */
  async function expectMarkedFindings() {
    const { json, stderr } = await review(scratch(files), ['--profile', parsed.profile ?? 'default', '.'])
    expect(json, stderr).toBeDefined()
    expect(mismatches(parsed, json.findings)).toEqual([])
  }

  return { start, tryStart, expectMarkedFindings }
}

/** The project in `__tests__/proofs/projects/<name>.txt`. */
export const proofProject = name => proofOf(fs.readFileSync(path.join(PROJECTS, `${name}.txt`), 'utf8'))
