// Runs Node.js 24 or later with these arguments: the tests start the action and the CAP runtime, which need it.
import { execFileSync, spawn } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

const MAJOR = 24
const PREFIX = path.resolve(import.meta.dirname, `../node_modules/.cache/node-${MAJOR}`)

function fromCondaForge() {
  const node = path.join(PREFIX, process.platform === 'win32' ? 'node.exe' : 'bin/node')
  if (fs.existsSync(node)) return node
  const source = ['--override-channels', '--channel', 'conda-forge', `nodejs=${MAJOR}`]
  try {
    execFileSync('micromamba', ['create', '--yes', '--quiet', '--prefix', PREFIX, ...source], { stdio: 'inherit' })
    return node
  } catch (error) {
    fs.rmSync(PREFIX, { recursive: true, force: true })
    const cause = error.code === 'ENOENT' ? 'there is no micromamba to install it' : 'micromamba could not install it'
    console.error(
      `The tests need Node.js ${MAJOR}, and ${cause}. Run them with that version, or set NODE_24 to its path.`
    )
    process.exit(1)
  }
}

const isRecent = Number.parseInt(process.versions.node) >= MAJOR
const node = process.env.NODE_24 || (isRecent ? process.execPath : fromCondaForge())
const child = spawn(node, process.argv.slice(2), { stdio: 'inherit' })
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal))
child.on('exit', code => (process.exitCode = code ?? 1))
