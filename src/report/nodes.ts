// Builders for the report's syntax tree. The project's text enters it through `code`, `sentence` and `fence` only.
import type { BlockContent, Code, InlineCode, Link, List, Paragraph, PhrasingContent, Strong, Table } from 'mdast'
import { oneLine, visibleCode, ZERO_WIDTH_SPACE } from './plain-text.js'

export type Inline = PhrasingContent | string

// GitHub makes links, mentions, emoji and formulas out of plain text, however it is escaped. In code it does not.
const ACTIVE_WORD = /[@$<]|:\/\/|www\.|#\w|:[\w+-]+:|\]\(|\bGH-\d/i

const phrasing = (parts: readonly Inline[]): PhrasingContent[] =>
  parts.map(part => (typeof part === 'string' ? { type: 'text', value: part } : part))

export const strong = (...parts: Inline[]): Strong => ({ type: 'strong', children: phrasing(parts) })
export const link = (url: string, ...parts: Inline[]): Link => ({ type: 'link', url, children: phrasing(parts) })
export const paragraph = (...parts: Inline[]): Paragraph => ({ type: 'paragraph', children: phrasing(parts) })
export const quote = (...children: BlockContent[]): BlockContent => ({ type: 'blockquote', children })
export const heading = (...parts: Inline[]): BlockContent => ({ type: 'heading', depth: 3, children: phrasing(parts) })
export const fence = (lang: string, value: string): Code => ({ type: 'code', lang, value: visibleCode(value) })

export function code(text: string): InlineCode {
  // In a table, a backslash would undo the escape that the pipe after it gets.
  return { type: 'inlineCode', value: oneLine(text).replaceAll('\\|', `\\${ZERO_WIDTH_SPACE}|`) || ' ' }
}

/** A sentence with names in backticks, which become code. */
export function sentence(text: string): Inline[] {
  return text.split(/`([^`]+)`/).flatMap((part, index) => (index % 2 === 1 ? [code(part)] : inertWords(oneLine(part))))
}

function inertWords(text: string): Inline[] {
  if (!ACTIVE_WORD.test(text)) return text === '' ? [] : [text]
  return text.split(/( +)/).map(word => (ACTIVE_WORD.test(word) ? code(word) : word))
}

export function joined(items: readonly (readonly Inline[])[], separator: string): Inline[] {
  return items.flatMap((item, index) => (index === 0 ? item : [separator, ...item]))
}

export function list(items: readonly BlockContent[][]): List {
  return {
    type: 'list',
    spread: false,
    children: items.map(children => ({ type: 'listItem', spread: false, children }))
  }
}

export type Cell = Inline | readonly Inline[]

export function table(rows: readonly (readonly Cell[])[]): Table {
  const cellOf = (cell: Cell): Table['children'][number]['children'][number] => ({
    type: 'tableCell',
    children: phrasing([cell].flat())
  })
  return { type: 'table', children: rows.map(cells => ({ type: 'tableRow', children: cells.map(cellOf) })) }
}

/** `label` is written as HTML, so it must not come from the project. */
export function folded(label: string, blocks: readonly BlockContent[]): BlockContent[] {
  return [
    { type: 'html', value: `<details>\n<summary>${label}</summary>` },
    ...blocks,
    { type: 'html', value: '</details>' }
  ]
}
