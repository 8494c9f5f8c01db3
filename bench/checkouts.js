import fs from 'node:fs'
import path from 'node:path'
import { fromBench, scratch } from './measure.js'

export function readTsv(file) {
  const [header, ...rows] = fs
    .readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map(line => line.split('\t'))
  return rows.map(row => Object.fromEntries(header.map((name, index) => [name, row[index]])))
}

/** A copy of each project of projects.tsv that the folder holds as `owner+name`, so that the checkouts stay as they are. */
export function* projectsIn(folder) {
  if (!folder) throw new Error('Pass the folder that holds the checkouts. See docs/measurements.md.')
  for (const { repo, root } of readTsv(fromBench('projects.tsv'))) {
    const checkout = path.resolve(folder, repo.replace('/', '+'))
    if (!fs.existsSync(checkout)) {
      console.error(`${repo} is not in ${folder}`)
      continue
    }
    const copy = scratch()
    fs.cpSync(checkout, copy, { recursive: true, filter: source => path.basename(source) !== '.git' })
    yield { repo, root: path.join(copy, root) }
    fs.rmSync(copy, { recursive: true })
  }
}
