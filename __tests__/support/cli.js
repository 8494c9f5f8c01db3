// Runs the built command line as users do.
import { execFile } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { scratch } from './repository.js'

export const ROOT = path.resolve(import.meta.dirname, '../..')
export const CLI = path.join(ROOT, 'dist/cli.js')
// The tests run on Node.js 24; the reviewer runs on the one that started npm.
const USER_NODE = process.env.npm_node_execpath ?? process.execPath

export const run = (command, args, options) =>
  new Promise(resolve =>
    execFile(command, args, { timeout: 120_000, maxBuffer: 1 << 28, ...options }, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr })
    )
  )

export const cli = (folder, args, options) => run(USER_NODE, [CLI, ...args], { cwd: folder, ...options })

const readIfThere = file =>
  fs.lstatSync(file, { throwIfNoEntry: false })?.isFile() ? fs.readFileSync(file, 'utf8') : undefined

/** Like `cli`, and adds the JSON and the report that the review wrote. */
export async function review(folder, args, options) {
  const file = path.join(scratch(), 'review.json')
  const result = await cli(folder, ['--json', file, ...args], options)
  const json = readIfThere(file)
  return { ...result, json: json && JSON.parse(json), report: readIfThere(path.join(folder, 'CAP-CODE-REVIEW.md')) }
}
