// node bench/findings.js <folder of checkouts> [defects.tsv]: what the default profile finds in whole projects.
// A defects file has the columns repo, path, line and kind.
import { projectsIn, readTsv } from './checkouts.js'
import { printHead, printRow, reviewed } from './measure.js'

const RULES_BY_KIND = {
  'array-used-as-row': ['RTE-022'],
  'handler-for-unknown-name': ['RTE-014'],
  'input-to-shell-fs-url': ['SEC-005'],
  'lost-update': ['CONC-001'],
  'missing-await': ['CONC-004', 'CONC-005', 'CONC-010', 'RTE-003', 'RTE-010'],
  'mock-auth-in-production': ['SEC-003'],
  'n-plus-one': ['PERF-001'],
  'null-select-one': ['RTE-001', 'RTE-004'],
  'shared-request-state': ['CONC-002'],
  'sql-injection': ['SEC-001'],
  'swallowed-error': ['RTE-025'],
  'tls-off': ['SEC-009'],
  'unbounded-read': ['PERF-012', 'PERF-013'],
  'undeclared-dependency': ['DEP-008'],
  'undefined-variable': ['RTE-024'],
  'unknown-element': ['RTE-016'],
  'unselected-column': ['RTE-012']
}
const LINES_OF_SLACK = 2

const covers = (finding, { path, line, kind }) =>
  RULES_BY_KIND[kind]?.includes(finding.rule) &&
  finding.path === path &&
  finding.line - LINES_OF_SLACK <= Number(line) &&
  Number(line) <= Math.min(finding.endLine, finding.line + 9) + LINES_OF_SLACK

const [folder, defectsFile] = process.argv.slice(2)
const findings = new Map()
const totals = [0, 0, 0, 0]

printHead('Project', 'Critical', 'High', 'Medium', 'Low')
for (const { repo, root } of projectsIn(folder)) {
  const review = reviewed(root, ['.'])
  const counts = ['critical', 'high', 'medium', 'low'].map(severity => review.counts[severity])
  counts.forEach((count, index) => (totals[index] += count))
  findings.set(repo, review.findings)
  printRow(repo, ...counts)
}
printRow('All', ...totals)

if (defectsFile) {
  const defects = readTsv(defectsFile)
  const isFound = defect => findings.get(defect.repo)?.some(finding => covers(finding, defect))
  printHead('Kind of defect', 'Found', 'Of')
  for (const kind of [...new Set(defects.map(defect => defect.kind))].sort()) {
    const ofKind = defects.filter(defect => defect.kind === kind)
    printRow(kind, ofKind.filter(isFound).length, ofKind.length)
  }
  printRow('All', defects.filter(isFound).length, defects.length)
}
