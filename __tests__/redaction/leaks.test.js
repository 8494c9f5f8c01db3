import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { redactText } from '../../src/redaction/text.js'
import { renderJson } from '../../src/report/json.js'
import { renderReport } from '../../src/report/markdown.js'
import { renderSarif } from '../../src/report/sarif.js'
import { renderSummary } from '../../src/report/summary.js'
import { finding, redacted } from '../support/reviews.js'
import { ANYWHERE, BY_NAME, characters, leakOf, password, pem, SHAPES } from '../support/secrets.js'

const SEEDED = { seed: 4711, numRuns: 300 }
const placesOf = forms => Object.entries(forms).flatMap(([path, texts]) => texts.map(text => [path, text]))
const plant = (form, secret) => form.replaceAll('§', () => secret)

/** The excerpts of a finding on every line, so that one starts and one ends at each place. */
function allExcerpts(path, text) {
  const findings = text.split('\n').map((_, index) => finding({ path, line: index + 1 }))
  return redacted({ [path]: text }, findings)
    .findings.map(({ evidence }) => evidence.code)
    .join('\n')
}

const allOutputs = review => [renderReport, renderJson, renderSarif, renderSummary].map(render => render(review)).join()

const shaped = fc.tuple(fc.constantFrom(...Object.values(SHAPES)), fc.nat()).map(([shape, seed]) => {
  const [form, secret] = shape(seed)
  return { written: plant(form, secret), secret }
})
const neighbours = fc
  .array(fc.constantFrom('', 'run(a);', '// it\'s "fine"', 'x = `a ${b}`;', 'y = a / b;', '});', "z = 'open"), {
    maxLength: 5
  })
  .map(lines => lines.join('\n'))

describe('a planted secret never shows, not even in part', () => {
  test.each(placesOf(BY_NAME))('by name in %s: %j', (path, form) => {
    const secret = password(form)
    expect(leakOf(secret, allExcerpts(path, plant(form, secret)))).toBeUndefined()
  })

  test('by name, whatever code stands around it', () => {
    const forms = fc.constantFrom(...BY_NAME['srv/a.ts'])
    const property = fc.property(forms, fc.nat(), neighbours, neighbours, (form, seed, above, below) => {
      const text = [above, plant(form, password(seed)), below].join('\n')
      expect(leakOf(password(seed), allExcerpts('srv/a.ts', text))).toBeUndefined()
    })
    fc.assert(property, SEEDED)
  })

  test('by name, in letters alone that have lost their quotes', () => {
    const forms = fc.constantFrom('const password = §\nrun(', 'connect({ token: §, port: 1 )')
    const property = fc.property(forms, fc.nat(), (form, seed) => {
      const secret = characters(seed, 12, 'abcdefghijklmnopqrstuvwxyz')
      expect(leakOf(secret, allExcerpts('srv/a.js', plant(form, secret)))).toBeUndefined()
    })
    fc.assert(property, SEEDED)
  })

  test('by shape, in any kind of file', () => {
    const places = fc.constantFrom(...placesOf(ANYWHERE))
    const property = fc.property(places, shaped, neighbours, ([path, form], { written, secret }, above) => {
      expect(leakOf(secret, allExcerpts(path, `${above}\n${plant(form, written)}\n`))).toBeUndefined()
    })
    fc.assert(property, { ...SEEDED, numRuns: 1000 })
  })

  test('by shape, in an error message', () => {
    const property = fc.property(shaped, ({ written, secret }) => {
      expect(leakOf(secret, redactText(`Cannot read "${written}": try again.`))).toBeUndefined()
    })
    fc.assert(property, SEEDED)
  })

  test('in a key block, even one that never ends', () => {
    const body = Array.from({ length: 30 }, (_, line) => characters(line, 12)).join('\n')
    for (const block of [pem(body), pem(body).replace(/-+END.*/, '')]) {
      expect(leakOf(body, allExcerpts('srv/a.js', `use(\`${block}\`)`))).toBeUndefined()
    }
  })

  test('where a very long line is cut', () => {
    for (let padding = 270; padding < 300; padding++) {
      const [, secret] = SHAPES.hex(padding)
      expect(leakOf(secret, allExcerpts('srv/a.js', `use('${' '.repeat(padding)}${secret}')`))).toBeUndefined()
    }
  })

  test('in any field of any output, once a file has shown it to be one', () => {
    const property = fc.property(fc.nat(), seed => {
      const secret = password(seed)
      const files = { 'srv/cat.js': `const token = '${secret}'`, [`srv/${secret}.js`]: `use('${secret}')` }
      const quoting = finding({
        path: `srv/${secret}.js`,
        symbol: `on ${secret}`,
        message: `\`${secret}\` is wrong.`,
        fix: `use('${secret}')`,
        flow: [{ path: `srv/${secret}.js`, line: 1, endLine: 1, name: secret }]
      })
      const review = redacted(files, [finding(), quoting], {
        head: `fix/${secret}`,
        capVersion: secret,
        notes: [`See ${secret}.`],
        skipped: [{ path: `${secret}.md`, reason: 'deleted' }],
        suppressed: [{ ...quoting, reason: `only ${secret}`, by: 'comment', added: true }]
      })
      expect(leakOf(secret, allOutputs(review))).toBeUndefined()
    })
    fc.assert(property, { ...SEEDED, numRuns: 5 })
  })

  test("in a parser's message that quotes one token of it", () => {
    const message = "Unexpected token 'quixotic' after `password`."
    const [shown] = redacted({ 'a.yaml': 'password: plum-quixotic-77' }, [
      finding({ path: 'a.yaml', message })
    ]).findings
    expect(shown.message).toBe("Unexpected token '[REDACTED:secret]' after `password`.")
  })
})
