import { keyedFact } from '../fact.js'
import type { Script } from '../syntax/scripts.js'
import { commentsIn } from './comments.js'

const DIRECTIVE = /^\s*eslint(-disable-next-line|-disable-line|-disable|-enable)?(?:\s+([^]*))?$/

/** Makes a test of whether the script's comments turn an ESLint rule off on a line. */
export const eslintTurnsOff = keyedFact((script: Script, rule: string): ((line: number) => boolean) => {
  const lines = new Set<number>()
  const switches: { line: number; off: boolean }[] = []
  for (const { text, line, endLine } of commentsIn(script)) {
    const match = DIRECTIVE.exec(text)
    if (!match) continue
    const [, action, rest = ''] = match
    const [rules = ''] = rest.split(/(?:^|\s)--/)
    if (action === undefined) {
      if (new RegExp(`${rule}["']?\\s*:\\s*\\[?\\s*["']?(off|0)`).test(rules)) return () => true
    } else if (rules.trim() === '' || rules.split(/[\s,]+/).includes(rule)) {
      if (action.endsWith('-line')) lines.add(action === '-disable-line' ? line : endLine + 1)
      else switches.push({ line, off: action === '-disable' })
    }
  }
  return line => lines.has(line) || (switches.findLast(each => each.line <= line)?.off ?? false)
})
