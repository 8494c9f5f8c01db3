// Reads a rule's section in references/. Sections have a fixed layout, which a test holds them to,
// so a review needs no Markdown parser for them.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fact } from '../analysis/fact.js'
import { PACKAGE_ROOT } from '../package-root.js'
import type { RedactedFinding } from '../redaction/redacted.js'
import { messageOf, ReviewError } from '../review-error.js'
import type { Rule } from '../rules/rule.js'

/** What it takes to find a rule's section. */
export type Documented = Pick<Rule, 'id' | 'slug' | 'reference'>

export interface Snippet {
  language: string
  code: string
}

export interface Entry {
  title: string
  /** The first paragraph, on one line: what is reported. */
  summary: string
  /** The whole section below its heading. */
  markdown: string
  fix?: Snippet
  capire: { title: string; url: string }
}

const TITLE_AND_SUMMARY = /^\*\*[A-Z0-9]+-\d+: (.+)\*\* \(\w+\)\n\n((?:.+\n)+)/
const SLUG_AND_ID = /^## ([a-z\d-]+)\n\n\*\*([A-Z0-9]+-\d+): /gm
const FIX = /^\*\*Good \(suggested fix\)\*\*\n\n(`{3,})(\w*)\n([^]*?)\n\1$/m
const CAPIRE = /^Capire: \[(.+?)\]\((\S+?)\)/m

const pages = new Map<string, string>()

/** A file that ships with the reviewer, such as `templates/report.md`. */
export function readShipped(path: string): string {
  try {
    return readFileSync(join(PACKAGE_ROOT, path), 'utf8').replaceAll('\r\n', '\n')
  } catch (error) {
    throw new ReviewError(`cap-review cannot read its own ${path}: ${messageOf(error)}. Install it again.`)
  }
}

export const entryOf = fact((rule: Documented): Entry => {
  const markdown = sectionOf(rule)
  const [, title, summary] = TITLE_AND_SUMMARY.exec(markdown) ?? []
  const [, capireTitle, url] = CAPIRE.exec(markdown) ?? []
  if (!title || !summary || !capireTitle || !url) {
    throw new ReviewError(`Rule ${rule.id} has no complete section at ${rule.reference}. Install cap-review again.`)
  }
  const [, , language = '', code] = FIX.exec(markdown) ?? []
  return {
    title,
    summary: summary.trim().replaceAll('\n', ' '),
    markdown,
    fix: code === undefined ? undefined : { language, code },
    capire: { title: capireTitle, url }
  }
})

function pageAt(path: string): string {
  const page = pages.get(path) ?? readShipped(path)
  pages.set(path, page)
  return page
}

function sectionOf({ reference, slug }: Documented): string {
  const [, rest = ''] = pageAt(reference.slice(0, reference.indexOf('#'))).split(`\n## ${slug}\n`)
  return rest.split('\n## ', 1).join('').trim()
}

/** The rules that a page describes. Unlike the catalog, this loads no rule and no parser. */
export function rulesOnPage(page: string): Documented[] {
  const path = `references/${page}`
  return [...pageAt(path).matchAll(SLUG_AND_ID)].map(([, slug = '', id = '']) => ({
    id,
    slug,
    reference: `${path}#${slug}`
  }))
}

/** The finding's own fix, else its rule's. */
export function fixOf({ rule, fix }: RedactedFinding): Snippet | undefined {
  const general = entryOf(rule).fix
  return fix ? { language: general?.language ?? '', code: fix } : general
}
