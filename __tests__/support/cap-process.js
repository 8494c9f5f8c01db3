// One run of a program of the real @sap/cds, as a child process. Whatever still runs is killed when the test file ends.
import { fork } from 'node:child_process'
import { EventEmitter, once } from 'node:events'
import path from 'node:path'
import { afterAll } from 'vitest'
import { ROOT } from './cli.js'

const PRELOAD = path.join(import.meta.dirname, 'cap-preload.cjs')

const running = new Set()
afterAll(() => Promise.all([...running].map(run => run.stop())))

export class CapProcess {
  /** All that it has written so far, on both streams. */
  output = ''
  hasExited = false
  #child
  #messages = []
  #changes = new EventEmitter().setMaxListeners(0)
  #barriers = 0

  constructor(program, folder, env) {
    this.#child = fork(path.join(ROOT, 'node_modules/@sap/cds/bin', program), [], {
      cwd: folder,
      env: { PATH: process.env.PATH, HOME: folder, NO_COLOR: '1', ...env },
      execArgv: ['--require', PRELOAD],
      silent: true
    })
    running.add(this)
    for (const stream of [this.#child.stdout, this.#child.stderr]) {
      stream.setEncoding('utf8').on('data', text => this.#note(() => (this.output += text)))
    }
    this.#child.on('message', message => this.#note(() => this.#messages.push(message)))
    /** Resolves to the exit code, or the signal, once the output is complete. */
    this.exited = once(this.#child, 'close').then(([code, signal]) => {
      running.delete(this)
      this.#note(() => (this.hasExited = true))
      return code ?? signal
    })
  }

  /** The port, or undefined when the process ended without listening. */
  async listening() {
    return (await this.#until(() => this.#messages.find(message => message.port)))?.port
  }

  async waitFor(pattern) {
    const isThere = () => (typeof pattern === 'string' ? this.output.includes(pattern) : pattern.test(this.output))
    if (!(await this.#until(isThere))) throw new Error(`The server ended without writing ${pattern}:\n${this.output}`)
  }

  async meet(name, parties) {
    const id = ++this.#barriers
    this.#child.send({ id, name, parties })
    const met = await this.#until(() => this.#messages.some(message => message.met === id))
    if (!met) throw new Error(`The server ended before the barrier ${name}:\n${this.output}`)
  }

  async stop() {
    this.#child.kill('SIGKILL')
    await this.exited
  }

  #note(change) {
    change()
    this.#changes.emit('change')
  }

  async #until(find) {
    while (!find() && !this.hasExited) await once(this.#changes, 'change')
    return find()
  }
}
