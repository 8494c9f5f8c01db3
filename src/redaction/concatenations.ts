import { readsAsWords, secretsByShape, unclassifiedWords } from './shapes.js'
import { overlapping, type Span } from './span.js'
import { isSign, type Token } from './tokens.js'

/** The secrets that show their shape only when strings are put together. */
export function secretsInConcatenations(tokens: readonly Token[]): Span[] {
  return concatenationsIn(tokens).flatMap(splitSecrets)
}

/** Each run of two or more strings that `+` joins. */
function concatenationsIn(tokens: readonly Token[]): Token[][] {
  const runs: Token[][] = []
  tokens.forEach((token, index) => {
    const previous = tokens[index - 2]
    if (token.type !== 'string' || previous?.type !== 'string' || !isSign(tokens[index - 1], '+')) return
    const run = runs.at(-1)
    if (run?.at(-1) === previous) run.push(token)
    else runs.push([previous, token])
  })
  return runs
}

function splitSecrets(strings: readonly Token[]): Span[] {
  let length = 0
  const parts = strings.map(token => ({ token, start: length, end: (length += token.text.length) }))
  const whole = strings.map(token => token.text).join('')
  const random = unclassifiedWords(whole).filter(({ start, end }) => !readsAsWords(whole.slice(start, end)))
  return [...secretsByShape(whole), ...random].flatMap(secret => {
    const [first, ...rest] = overlapping(parts, secret)
    const last = rest.at(-1)
    if (!first || !last) return []
    return {
      ...secret,
      start: first.token.start + secret.start - first.start,
      end: last.token.start + secret.end - last.start
    }
  })
}
