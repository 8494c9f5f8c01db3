// node bench/scale.js: ten times the input.
import { CLI, medians, printHead, printRow, scratch } from './measure.js'
import { manyFiles, manyHandlers, write } from './synthetic.js'

const GROWING = {
  Files: manyFiles,
  'Handlers in one file': count => manyHandlers(count, false),
  'Critical findings': count => manyHandlers(count, true)
}

printHead('Growing', '500 (s)', '5,000 (s)', 'Ratio', 'Memory at 5,000 (MB)')
for (const [name, make] of Object.entries(GROWING)) {
  const [[small], [large]] = [500, 5000].map(count => medians([[CLI, '.']], write(scratch(), make(count))))
  printRow(name, small.seconds, large.seconds, large.seconds / small.seconds, Math.round(large.megabytes))
}
