// node bench/versus-linter.js <folder of checkouts>: whole projects, against ESLint with @sap/eslint-plugin-cds.
import fs from 'node:fs'
import path from 'node:path'
import { projectsIn } from './checkouts.js'
import { CLI, fromBench, medians, printHead, printRow, reviewed } from './measure.js'

const ESLINT = fromBench('node_modules/eslint/bin/eslint.js')
if (!fs.existsSync(ESLINT)) throw new Error('Run "npm ci" in bench/ first.')

printHead('Project', 'Lines', 'cap-review (s)', 'Peer (s)', 'Ratio')
for (const { repo, root } of projectsIn(process.argv[2])) {
  const files = reviewed(root, ['.']).files.filter(file => /\.([cm]?js|ts|cds)$/.test(file))
  const lines = files.reduce((sum, file) => sum + fs.readFileSync(path.join(root, file), 'utf8').split('\n').length, 0)
  // The peer compiles the model with the @sap/cds that it finds from the project.
  fs.symlinkSync(fromBench('node_modules'), path.join(root, 'node_modules'))
  const peer = [ESLINT, '--config', fromBench('peer.config.js'), '--no-warn-ignored', ...files]
  const [ours, theirs] = medians([[CLI, '.'], peer], root)
  printRow(repo, lines, ours.seconds, theirs.seconds, ours.seconds / theirs.seconds)
}
