// Builds dist/: one ncc bundle whose chunks load on demand, and a launcher for each door.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

const require = createRequire(import.meta.url)
const ROOT = fileURLToPath(new URL('..', import.meta.url))
const DOORS = ['cli', 'action']
const LICENCES = 'licenses.txt'
const RELOCATED_PATH = /__(?:webpack|nccwpck)_require__\.ab \+/

// Webpack numbers modules by their real path from the current folder. With the sources staged inside the real
// node_modules, these paths are the same wherever the checkout lies, and whether or not node_modules is a link.
const MODULES = fs.realpathSync(path.join(ROOT, 'node_modules'))
const STAGE = path.join(MODULES, '.cache', 'cap-review')

const ENTRY = DOORS.map(door => `export const ${door} = () => import('./src/${door}/main.js')\n`).join('')

const launcher = door => `#!/usr/bin/env node
import module from 'node:module'

module.enableCompileCache?.()
const doors = await import('./index.js')
await doors.${door}()
`

function stageSources() {
  const ts = require('typescript')
  const compilerOptions = { target: 'es2023', module: 'esnext', verbatimModuleSyntax: true, removeComments: true }
  for (const file of fs.readdirSync(path.join(ROOT, 'src'), { recursive: true })) {
    if (!file.endsWith('.ts') || file.endsWith('.d.ts')) continue
    const source = fs.readFileSync(path.join(ROOT, 'src', file), 'utf8')
    const { outputText } = ts.transpileModule(source, { fileName: file, compilerOptions })
    write(path.join(STAGE, 'src', file.replace(/\.ts$/, '.js')), outputText)
  }
  for (const file of ['package.json', 'LICENSE']) fs.copyFileSync(path.join(ROOT, file), path.join(STAGE, file))
  write(path.join(STAGE, 'index.js'), ENTRY)
}

/** The bundle's files, by name. */
async function compile() {
  process.chdir(path.dirname(MODULES))
  const { code, assets } = await require('@vercel/ncc')(path.join(STAGE, 'index.js'), {
    cache: false,
    quiet: true,
    target: 'es2022',
    license: LICENCES,
    // The UMD build of jsonc-parser hides its imports from a bundler.
    mainFields: ['module', 'main']
  })
  const files = Object.entries(assets).map(([name, { source }]) => [name, source.toString()])
  return new Map([['index.js', code], ...files])
}

function assertShippable(files) {
  if (/^@sap\//m.test(files.get(LICENCES)))
    throw new Error('The bundle holds an SAP package, which may not be passed on.')
  for (const [name, text] of files) {
    if (text.includes(MODULES)) throw new Error(`dist/${name} holds a path of this machine.`)
    if (RELOCATED_PATH.test(text))
      throw new Error(`ncc took a path in dist/${name} for a file to bundle, and rewrote it.`)
  }
}

function write(file, text, mode) {
  fs.mkdirSync(path.dirname(file), { recursive: true })
  fs.writeFileSync(file, text, { mode })
}

function publish(files, dist) {
  fs.rmSync(dist, { recursive: true, force: true })
  // Git stores text with LF, and the committed bundle must equal a fresh one.
  for (const [name, text] of files) write(path.join(dist, name), text.replaceAll('\r\n', '\n'))
  for (const door of DOORS) write(path.join(dist, `${door}.js`), launcher(door), 0o755)
}

fs.rmSync(STAGE, { recursive: true, force: true })
try {
  stageSources()
  const files = await compile()
  assertShippable(files)
  publish(files, path.join(ROOT, 'dist'))
} finally {
  fs.rmSync(STAGE, { recursive: true, force: true })
}
