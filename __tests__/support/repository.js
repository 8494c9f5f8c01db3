// Real folders and git repositories for tests. They are removed when the test file ends.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { afterAll } from 'vitest'

const folders = []
afterAll(() => folders.splice(0).forEach(folder => fs.rmSync(folder, { recursive: true, force: true })))

export const CAP_PACKAGE = JSON.stringify({ name: 'case', dependencies: { '@sap/cds': '^9' } }, null, 2) + '\n'

/** A new folder that holds these files. */
export function scratch(files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'cap-review-')))
  folders.push(folder)
  write(folder, files)
  return folder
}

/** Writes files into a folder; null deletes one. */
export function write(folder, files) {
  for (const [file, content] of Object.entries(files)) {
    const target = path.join(folder, file)
    fs.mkdirSync(path.dirname(target), { recursive: true })
    if (content === null) fs.rmSync(target)
    else fs.writeFileSync(target, content)
  }
}

export function git(folder, ...args) {
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false']
  return execFileSync('git', [...identity, ...args], {
    cwd: folder,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 1 << 28
  }).trim()
}

export function commit(folder, files) {
  write(folder, files)
  git(folder, 'add', '-Af')
  git(folder, 'commit', '-qm', 'change', '--allow-empty')
  return git(folder, 'rev-parse', 'HEAD')
}

/** A repository with `base` on main and `head` on top of it on feature, which is checked out. */
export function repository(base, head) {
  const folder = scratch()
  git(folder, 'init', '-qb', 'main')
  commit(folder, base)
  git(folder, 'checkout', '-qb', 'feature')
  commit(folder, head)
  return folder
}
