// Remark's serialiser, with shortcuts for the report's simple shapes. All escaping stays with the library.
import type { BlockContent, PhrasingContent, Root, Strong, Text } from 'mdast'
import { gfmToMarkdown } from 'mdast-util-gfm'
import { toMarkdown as serialise, type Handle, type State } from 'mdast-util-to-markdown'

const PLAIN_WORDS = /^[A-Za-z\d]+(?: [A-Za-z\d]+)*$/
const PLAIN_URL = /^[\w#%./:-]+$/
const PLAIN_CODE = /^[^`|\s](?:[^`|\r\n]*[^`|\s])?$/
const FIRST_SIGNS: Partial<Record<PhrasingContent['type'], string>> = { inlineCode: '`', link: '[', strong: '*' }

/** The library tries some fifty expressions on each text. Texts repeat from finding to finding, so each answer is kept. */
function rememberEscapes(state: State): void {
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
}

/** The library writes each part several times to fit emphasis in anywhere. Ours is a few fixed words between spaces or signs. */
function joinPartsDirectly(state: State): void {
  state.containerPhrasing = (parent, info) => {
    const parts = parent.children as PhrasingContent[]
    let written = ''
    let before = info.before
    parts.forEach((part, index) => {
      const next = parts[index + 1]
      const after = next ? firstSignOf(next) : info.after
      const text =
        part.type === 'inlineCode' && PLAIN_CODE.test(part.value)
          ? `\`${part.value}\``
          : state.handle(part, parent, state, { now: info.now, lineShift: info.lineShift, before, after })
      written += text
      before = text.slice(-1) || before
    })
    return written
  }
}

const firstSignOf = (part: PhrasingContent): string =>
  part.type === 'text' ? part.value.charAt(0) : (FIRST_SIGNS[part.type] ?? '')

const strong: Handle = (node: Strong, _parent, state, info) =>
  `**${state.containerPhrasing(node, { ...info, before: '*', after: '*' })}**`

/** The library counts lines and columns at every level, for extensions that we do not use. */
function skipTracking(state: State): void {
  const start = { now: { line: 1, column: 1 }, lineShift: 0 }
  const tracker = { current: () => start, move: (text?: string | null) => text ?? '', shift: () => undefined }
  state.createTracker = () => tracker
}

const text: Handle = (node: Text, _parent, state, info) => state.safe(node.value, info)

const root: Handle = (node: Root, _parent, state, info) => {
  rememberEscapes(state)
  joinPartsDirectly(state)
  skipTracking(state)
  return state.containerFlow(node, info)
}

const extensions = [gfmToMarkdown({ tablePipeAlign: false })]

export function toMarkdown(children: BlockContent[]): string {
  return serialise({ type: 'root', children }, { bullet: '-', extensions, handlers: { root, strong, text } })
}

/** Blocks that a report repeats, serialised once. The value of an `html` node is written as it is. */
export function serialised(children: BlockContent[]): BlockContent {
  return { type: 'html', value: toMarkdown(children).trimEnd() }
}
