import fs from 'node:fs'
import { expect, test } from 'vitest'
import { mismatches, parseCase } from '../support/cases.js'
import { review } from '../support/cli.js'
import { repository } from '../support/repository.js'

const cases = new URL('cases/', import.meta.url)

test.concurrent.for(fs.readdirSync(cases))('%s', async name => {
  const parsed = parseCase(fs.readFileSync(new URL(name, cases), 'utf8'))
  const profile = parsed.profile ? ['--profile', parsed.profile] : []
  const { json, stderr } = await review(repository(parsed.base, parsed.head), ['main..feature', ...profile])
  expect(stderr).not.toMatch(/Aborting|failed on/)
  expect(mismatches(parsed, json.findings)).toEqual([])
})
