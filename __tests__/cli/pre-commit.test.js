// The hook of docs/command-line.md, run by git itself.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { CLI, ROOT } from '../support/cli.js'
import { git, repository, write } from '../support/repository.js'
import { DEFECT, inFolder, INJECTION, SHOP, SOUND } from '../support/shop.js'

const [, HOOK] = /```sh\n(#!\/bin\/sh\n[^`]+)```/.exec(fs.readFileSync(path.join(ROOT, 'docs/command-line.md'), 'utf8'))

function withHook(files, hook) {
  const folder = repository({ ...files, '.gitignore': 'node_modules\n' }, {})
  const scripts = {
    '.git/hooks/pre-commit': hook,
    'node_modules/.bin/cap-review': `#!/bin/sh\nexec node "${CLI}" "$@"\n`
  }
  write(folder, scripts)
  for (const script of Object.keys(scripts)) fs.chmodSync(path.join(folder, script), 0o755)
  return folder
}

function commitAll(folder, files) {
  write(folder, files)
  git(folder, 'commit', '-am', 'change')
}

test('the hook stops a new Critical finding, and lets its fix and old findings through', () => {
  const folder = withHook({ ...SHOP, 'srv/old.js': INJECTION }, HOOK)
  expect(() => commitAll(folder, DEFECT)).toThrow('| Critical | 1 |')
  commitAll(folder, { 'srv/shop.js': `${SOUND}\n`, 'srv/old.js': `\n${INJECTION}` })
  expect(git(folder, 'rev-list', '--count', 'HEAD')).toBe('3')
})

test("with -C it reviews a subfolder of a linked work tree, whatever git's variables say", () => {
  const folder = withHook({ 'package.json': '{}', ...inFolder('backend', SHOP) }, HOOK.replace(/\n$/, ' -C backend\n'))
  const linked = path.join(folder, 'linked')
  git(folder, 'worktree', 'add', linked)
  expect(() => commitAll(linked, inFolder('backend', DEFECT))).toThrow('| Critical | 1 |')
})
