import type { BlockContent, Root } from 'mdast'
import { remark } from 'remark'
import remarkGfm from 'remark-gfm'
import type { Options } from 'remark-stringify'

type Handle = NonNullable<NonNullable<Options['handlers']>['root']>

const PLAIN_WORDS = /^[A-Za-z\d]+(?: [A-Za-z\d]+)*$/
const PLAIN_URL = /^[\w#%./:-]+$/

/**
 * Remark tries some fifty expressions on each text to see what needs escaping, which is most of a report's time.
 * Texts repeat from finding to finding, so each answer is kept.
 */
const root: Handle = (node: Root, _parent, state, info) => {
  const escape = state.safe.bind(state)
  const answers = new Map<string, string>()
  state.safe = (value, config) => {
    const text = value ?? ''
    if ((state.stack.at(-1) === 'destinationRaw' ? PLAIN_URL : PLAIN_WORDS).test(text)) return text
    const key = [state.stack.join(), config.before.slice(-1), config.after, text].join('\0')
    const answer = answers.get(key) ?? escape(text, config)
    answers.set(key, answer)
    return answer
  }
  return state.containerFlow(node, info)
}

const processor = remark()
  .use(remarkGfm, { tablePipeAlign: false })
  .data('settings', { bullet: '-', handlers: { root } })

export const toMarkdown = (tree: Root): string => processor.stringify(tree)

/** Blocks that a report repeats, serialised once. Remark writes the value of an `html` node as it is. */
export function serialised(children: BlockContent[]): BlockContent {
  return { type: 'html', value: toMarkdown({ type: 'root', children }).trimEnd() }
}
