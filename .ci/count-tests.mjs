// Adds up vitest's JSON reports. A run that left no report, or a test file that did not load, counts as one failure.
import { existsSync, readFileSync } from 'node:fs'

function count(file) {
  if (!existsSync(file)) return { passed: 0, failed: 1 }
  const { numPassedTests, numFailedTests, testResults } = JSON.parse(readFileSync(file, 'utf8'))
  return { passed: numPassedTests, failed: numFailedTests + testResults.filter(failedOutsideItsTests).length }
}

function failedOutsideItsTests({ status, assertionResults }) {
  return status === 'failed' && assertionResults.every(test => test.status !== 'failed')
}

const counts = process.argv.slice(2).map(count)
const total = key => counts.reduce((sum, run) => sum + run[key], 0)

console.log(`${total('passed')} passed, ${total('failed')} failed`)
if (total('failed') > 0 || total('passed') === 0) process.exitCode = 1
