import path from 'node:path'
import { expect, test } from 'vitest'
import { ROOT, run } from '../support/cli.js'
import { scratch } from '../support/repository.js'

const report = (numPassedTests, numFailedTests, ...testResults) =>
  JSON.stringify({ numPassedTests, numFailedTests, testResults })

const REPORTS = {
  green: report(3, 0, { status: 'passed', assertionResults: [{ status: 'passed' }] }),
  red: report(1, 1, { status: 'failed', assertionResults: [{ status: 'failed' }] }),
  unloadable: report(0, 0, { status: 'failed', assertionResults: [] }),
  empty: report(0, 0)
}

test.each([
  [['green', 'green'], '6 passed, 0 failed', 0],
  [['green', 'red'], '4 passed, 1 failed', 1],
  [['green', 'unloadable'], '3 passed, 1 failed', 1],
  [['green', 'missing'], '3 passed, 1 failed', 1],
  [['empty'], '0 passed, 0 failed', 1]
])("CI's last line for %j is '%s'", async (files, line, code) => {
  const counted = await run(process.execPath, [path.join(ROOT, '.ci/count-tests.mjs'), ...files], {
    cwd: scratch(REPORTS)
  })
  expect(counted).toMatchObject({ code, stdout: `${line}\n` })
})
