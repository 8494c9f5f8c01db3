// The three formats of a text bundle, read as CAP reads them.
import { posix } from 'node:path'
import { dataAt } from '../data/data-files.js'
import { dataStringOf } from '../data/data-node.js'
import { keyedFact } from '../fact.js'
import type { Project } from '../project.js'

export type Texts = ReadonlyMap<string, string>
/** By locale. The file without a locale has the empty one. */
export type Translations = ReadonlyMap<string, Texts>

const BUNDLE_FILE = /^(?:_(\w+))?\.properties$|^\.(?:json|csv)$/

/** The locale in the name of a bundle's file; empty if it has none, and undefined for any other file. */
export function localeOfFile(path: string, bundle: string): string | undefined {
  const name = posix.basename(path)
  const match = name.startsWith(bundle) ? BUNDLE_FILE.exec(name.slice(bundle.length)) : null
  return match ? (match[1] ?? '') : undefined
}

/** The texts of a `.properties` file. Unlike in Java, only `=` ends a key. */
export const propertiesIn = keyedFact((project: Project, path: string): Texts => {
  const lines = (project.files.text(path) ?? '').split(/(?<!\\)\n/)
  const texts = new Map<string, string>()
  for (const line of lines.map(each => each.replaceAll('\\\n', ''))) {
    const end = line.indexOf('=')
    const key = line.slice(0, end).trim()
    if (end > 0 && !/^[#;]/.test(key)) texts.set(key, line.slice(end + 1).trim())
  }
  return texts
})

/** The texts of a `.json` or `.csv` file, which holds all languages. */
export const translationsIn = keyedFact((project: Project, path: string): Translations =>
  path.endsWith('.json') ? translationsInJson(project, path) : translationsInCsv(project.files.text(path) ?? '')
)

function translationsInJson(project: Project, path: string): Translations {
  const locales = [...(dataAt(project, path)?.entries ?? [])]
  return new Map(
    locales.map(([locale, { entries }]) => [
      locale,
      new Map([...entries].map(([key, text]) => [key, dataStringOf(text) ?? '']))
    ])
  )
}

function translationsInCsv(text: string): Translations {
  const [[, ...locales] = [], ...rows] = rowsOf(text.replace(/^(?:\s*#.*\n)*\s*/, ''))
  return new Map(
    locales.map((locale, column) => [locale, new Map(rows.map(([key = '', ...texts]) => [key, texts[column] ?? '']))])
  )
}

// CAP takes the first comma, semicolon or tab for the separator.
function rowsOf(csv: string): string[][] {
  const separator = /[,;\t]/.exec(csv)?.[0] ?? ';'
  const cell = new RegExp(`(?:"((?:[^"]|"")*)" *|([^${separator}\\n]*))(${separator} *|\\n *|$)`, 'gy')
  const rows: string[][] = [[]]
  for (const [, quoted, plain = '', end] of csv.matchAll(cell)) {
    rows.at(-1)?.push(quoted?.replaceAll('""', '"') ?? plain)
    if (end?.startsWith('\n')) rows.push([])
  }
  return rows.filter(([key]) => key)
}
