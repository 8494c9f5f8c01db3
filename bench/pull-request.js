// node bench/pull-request.js: ten changed files, against the floor.
import fs from 'node:fs'
import { CLI, fromBench, medians, printHead, printRow, reviewed, scratch } from './measure.js'
import { manyFiles, pullRequest, times, write } from './synthetic.js'

const REVIEW = [CLI, 'main..feature']
const scripts = times(10, n => `srv/area${n}/service.js`)
const withModel = [...scripts.slice(0, 8), 'srv/area0/service.cds', 'db/area1.cds']

printHead('Ten changed files', 'cap-review (s)', 'Memory (MB)', 'Floor (s)', 'Ratio')
for (const [name, changed, compiles] of [
  ['of 500, scripts only', scripts, 1],
  ['of 500, two of them CDS', withModel, 2]
]) {
  const folder = pullRequest(write(scratch(), manyFiles(500)), changed)
  const [ours, floor] = medians([REVIEW, [fromBench('floor.cjs'), String(compiles)]], folder)
  printRow(name, ours.seconds, Math.round(ours.megabytes), floor.seconds, ours.seconds / floor.seconds)
}

const demo = scratch()
fs.cpSync(fromBench('../__tests__/demo'), demo, { recursive: true })
const { files } = reviewed(demo, ['.'])
fs.rmSync(`${demo}/CAP-CODE-REVIEW.md`)
const [ours] = medians([REVIEW], pullRequest(demo, files.slice(0, 10)))
printRow('of the demo project', ours.seconds, Math.round(ours.megabytes), '', '')
