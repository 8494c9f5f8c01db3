// Reviews the demo project. Its defects are planted, so the gate is off.
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const fromRoot = path => fileURLToPath(new URL(`../${path}`, import.meta.url))
const args = [fromRoot('dist/cli.js'), '-C', fromRoot('__tests__/demo'), '--fail-on', 'none', '.']
const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' })
if (status === 0) console.error('\nThe full report is in __tests__/demo/CAP-CODE-REVIEW.md')
process.exitCode = status ?? 2
