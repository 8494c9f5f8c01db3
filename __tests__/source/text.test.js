import { expect, test } from 'vitest'
import { review } from '../support/cli.js'
import { repository, scratch } from '../support/repository.js'
import { injections, SHOP, UNSAFE } from '../support/sample.js'

const FILES = {
  ...SHOP,
  'srv/cat.js': UNSAFE.replace('FROM T', 'FROM Bücher_€'),
  '.cap-review.yml': 'exclude: [srv/zurück.js]\n',
  'srv/zurück.js': UNSAFE
}
const utf16 = text => Buffer.from(`\uFEFF${text}`, 'utf16le')
const SAVED_AS = {
  'UTF-8 with BOM': text => `\uFEFF${text}`,
  CRLF: text => text.replaceAll('\n', '\r\n'),
  'UTF-16 LE with CRLF': text => utf16(text.replaceAll('\n', '\r\n')),
  'UTF-16 BE': text => utf16(text).swap16(),
  'Windows-1252': text => Buffer.from(text.replace('€', '\x80'), 'latin1')
}

test('files give the same findings however they are saved', async () => {
  const expected = (await review(scratch(FILES), ['.'])).json
  expect(injections(expected)).toMatchObject([{ line: 4, evidence: expect.stringContaining('Bücher_€') }])
  for (const [name, save] of Object.entries(SAVED_AS)) {
    const saved = Object.fromEntries(Object.entries(FILES).map(([path, text]) => [path, save(text)]))
    expect((await review(scratch(saved), ['.'])).json, name).toEqual(expected)
  }
})

test('file names may hold spaces, quotes and any script, in every mode', async () => {
  const names = ['srv/a b.js', `srv/"it's".js`, 'srv/注文/сервис.js', 'srv/-[x]*.js', 'srv/line\nbreak.js'].sort()
  const folder = repository(SHOP, Object.fromEntries(names.map(name => [name, UNSAFE])))
  for (const args of [['main..feature'], names, []]) {
    expect(injections((await review(folder, args)).json).map(finding => finding.path)).toEqual(names)
  }
})
