// Whole processes, timed from outside.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

export const fromBench = file => fileURLToPath(new URL(file, import.meta.url))
export const CLI = fromBench('../dist/cli.js')

const SCRATCH = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'cap-review-bench-')))
process.on('exit', () => fs.rmSync(SCRATCH, { recursive: true, force: true }))
export const scratch = () => fs.mkdtempSync(path.join(SCRATCH, 'run-'))

const PEAK_FILE = path.join(SCRATCH, 'peak')

/** Runs Node.js once. An exit code above 1 is a failure: 1 only says that something was found. */
export function runNode(args, cwd) {
  const env = { ...process.env, PEAK_FILE }
  const start = performance.now()
  const { status, stderr } = spawnSync(process.execPath, ['-r', fromBench('peak-memory.cjs'), ...args], {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 1 << 30
  })
  const seconds = (performance.now() - start) / 1000
  if (status !== 0 && status !== 1)
    throw new Error(`${path.basename(args[0])} exited with ${status} in ${cwd}:\n${stderr}`)
  return { seconds, megabytes: Number(fs.readFileSync(PEAK_FILE, 'utf8')) / 1024 }
}

/** The median time and memory of each command. They take turns, so that a busy moment hits all alike. */
export function medians(commands, cwd, runs = 5) {
  const rounds = Array.from({ length: runs }, () => commands.map(args => runNode(args, cwd)))
  const middle = numbers => numbers.sort((a, b) => a - b)[runs >> 1]
  return commands.map((_, index) => ({
    seconds: middle(rounds.map(round => round[index].seconds)),
    megabytes: middle(rounds.map(round => round[index].megabytes))
  }))
}

/** The JSON of one review. */
export function reviewed(cwd, args) {
  const file = path.join(scratch(), 'review.json')
  runNode([CLI, '--json', file, ...args], cwd)
  return JSON.parse(fs.readFileSync(file, 'utf8'))
}

export function printRow(...cells) {
  console.log(
    `| ${cells.map(cell => (typeof cell === 'number' && !Number.isInteger(cell) ? cell.toFixed(2) : cell)).join(' | ')} |`
  )
}

export function printHead(...titles) {
  console.log()
  printRow(...titles)
  printRow(...titles.map(() => '---'))
}
