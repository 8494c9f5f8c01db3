// Builds dist/: for each door, an ncc bundle whose chunks load on demand.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

const require = createRequire(import.meta.url)
const ROOT = fileURLToPath(new URL('..', import.meta.url))
// Only CommonJS can be loaded through our code cache. The action's artifact client breaks when it is bundled as such.
const ENTRY_FILES = { cli: 'cli.js', action: 'action.mjs' }
const LICENCES = 'licenses.txt'
const RELOCATED_PATH = /__(?:webpack|nccwpck)_require__\.ab \+/

// Webpack numbers modules by their real path from the current folder. With the sources staged inside the real
// node_modules, these paths are the same wherever the checkout lies, and whether or not node_modules is a link.
const MODULES = fs.realpathSync(path.join(ROOT, 'node_modules'))
const STAGE = path.join(MODULES, '.cache', 'cap-review')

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
  // ncc lists no licence for what lies in an entry file, so these hold nothing.
  for (const door in ENTRY_FILES) write(path.join(STAGE, `${door}.js`), `import('./src/${door}/main.js')\n`)
}

/** The bundle's files, by name. */
async function compile(door) {
  const filename = ENTRY_FILES[door]
  process.chdir(path.dirname(MODULES))
  const { code, assets } = await require('@vercel/ncc')(path.join(STAGE, `${door}.js`), {
    cache: false,
    filename,
    esm: filename.endsWith('.mjs'),
    quiet: true,
    target: 'es2022',
    license: LICENCES,
    // The UMD build of jsonc-parser hides its imports from a bundler.
    mainFields: ['module', 'main']
  })
  const files = Object.entries(assets).map(([name, { source }]) => [name, source.toString()])
  return new Map([[filename, code], ...files])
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

function write(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true })
  fs.writeFileSync(file, text)
}

/** The action holds every package that the command line does, so its list stands for both. */
function licencesOf({ cli, action }) {
  const lines = new Set(action.get(LICENCES).split('\n'))
  const missing = cli
    .get(LICENCES)
    .split('\n')
    .find(line => !lines.has(line))
  if (missing !== undefined) throw new Error(`The licences of the action lack this of the command line: ${missing}`)
  return action.get(LICENCES)
}

function publish(bundles, dist) {
  const files = new Map([
    ...Object.values(bundles).flatMap(bundle => [...bundle]),
    [LICENCES, licencesOf(bundles)],
    ['package.json', '{ "type": "commonjs" }\n'],
    ['cli.js', `#!/usr/bin/env node\n${bundles.cli.get('cli.js')}`],
    ['action.js', "import('./action.mjs')\n"]
  ])
  fs.rmSync(dist, { recursive: true, force: true })
  // Git stores text with LF, and the committed bundle must equal a fresh one.
  for (const [name, text] of files) write(path.join(dist, name), text.replaceAll('\r\n', '\n'))
  fs.chmodSync(path.join(dist, 'cli.js'), 0o755)
}

fs.rmSync(STAGE, { recursive: true, force: true })
try {
  stageSources()
  const bundles = { cli: await compile('cli'), action: await compile('action') }
  Object.values(bundles).forEach(assertShippable)
  publish(bundles, path.join(ROOT, 'dist'))
} finally {
  fs.rmSync(STAGE, { recursive: true, force: true })
}
