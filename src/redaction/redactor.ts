import { fact } from '../analysis/fact.js'
import type { Location } from '../analysis/location.js'
import { evidenceOf } from './evidence.js'
import { secretsElsewhere, type Readable } from './elsewhere.js'
import { secretsInProse } from './in-prose.js'
import { isUnmistakable, KnownSecrets } from './known.js'
import type { Evidence, Place } from './redacted.js'
import { lineRange, scanFile, secretsInSnippet, WORDS, wordsOnlyInSecrets, type ScannedFile } from './scan.js'
import { readsAsWords, unclassifiedWords } from './shapes.js'
import { masked, matchesOf, shifted, UNCLASSIFIED, type Span } from './span.js'
import { isCommitRef, secretsInPath, secretsInSentence } from './text.js'

const QUOTATION = /`[^`]*`|‘[^’]{0,500}’|“[^”]{0,500}”|"[^"]*"|(?<!\w)'[^']*'/g
// `const AUTH = 'authorization-service'` is no reason to hide the file of that name.
const FILE_NAME =
  /^[\p{L}_./-]{1,255}$|^[A-Z\d]{1,60}(?:_[A-Z\d]{1,60}){1,20}$|^[\w./-]{1,255}\.(?:[cm]?[jt]s|cds|json)$/u
const hiddenWordsOf = fact(wordsOnlyInSecrets)

/** Redacts each kind of text of one review, knowing the secrets of the files that it quotes and of the rest of the project. */
export class Redactor {
  private readonly scanned = new Map<string, ScannedFile>()
  private readonly known = new KnownSecrets()
  private readonly knownInPaths = new KnownSecrets()
  private readonly shownPaths = new Map<string, string>()
  private readonly excerpts = new Map<string, Evidence>()

  constructor(files: Readable, paths: Iterable<string>) {
    for (const path of new Set(paths)) {
      const text = files.text(path)
      if (text === undefined) continue
      const file = scanFile(path, text)
      this.scanned.set(path, file)
      for (const { value, kind } of file.values) {
        if (!isSecretEverywhere(value, kind)) continue
        this.known.add(value, kind)
        if (!FILE_NAME.test(value)) this.knownInPaths.add(value, kind)
      }
    }
    if (this.scanned.size === 0) return
    for (const { value, kind } of secretsElsewhere(files, this.scanned)) this.known.add(value, kind)
  }

  path(path: string): string {
    const shown =
      this.shownPaths.get(path) ?? masked(path, [...secretsInPath(path), ...this.knownInPaths.quotedIn(path)])
    this.shownPaths.set(path, shown)
    return shown
  }

  place({ path, line, endLine }: Location): Place {
    const file = this.scanned.get(path)
    const last = file && lineRange(file, endLine)
    return { path: this.path(path), line, endLine, endColumn: last ? last.end - last.start + 1 : 1 }
  }

  ref(ref: string): string {
    return isCommitRef(ref) ? ref : this.path(ref)
  }

  /** One of our sentences, which may quote the file at `path`. */
  sentence(text: string, path?: string): string {
    const quotedPieces = matchesOf(QUOTATION, text).flatMap(({ 0: quotation, index }) => [
      ...this.piecesIn(quotation, index, path),
      ...shifted(this.namedIn(quotation.slice(1, -1), path), index + 1)
    ])
    return masked(text, [...secretsInSentence(text), ...this.quotedIn(text, path), ...quotedPieces])
  }

  /** A symbol or another name from the file at `path`. */
  name(text: string, path: string): string {
    const quoted = this.quotedIn(`\`${text}\``, path).map(span => ({
      ...span,
      start: span.start - 1,
      end: span.end - 1
    }))
    return masked(text, [...secretsInSentence(text), ...quoted, ...this.namedIn(text, path)])
  }

  /** Free text that the project's authors wrote, such as the reason for a suppression. */
  comment(text: string, path: string): string {
    const found = [...secretsInProse(text, 'lines'), ...secretsInSentence(text), ...unclassifiedWords(text)]
    return masked(text, [...found, ...this.quotedIn(text, path)])
  }

  snippet(code: string, path: string): string {
    return masked(code, [...secretsInSnippet(path, code), ...this.quotedIn(code, path)])
  }

  evidence(at: Location): Evidence {
    const key = `${at.line}-${at.endLine}:${at.path}`
    const evidence =
      this.excerpts.get(key) ??
      evidenceOf(at, {
        file: this.scanned.get(at.path),
        shownPath: this.path(at.path),
        quotedIn: text => this.quotedIn(text, at.path)
      })
    this.excerpts.set(key, evidence)
    return evidence
  }

  private quotedIn(text: string, path = ''): Span[] {
    return [...(this.scanned.get(path)?.known.quotedIn(text) ?? []), ...this.known.quotedIn(text)]
  }

  /** A test's title or a message from the file keeps the secrets that it had there, however short. */
  private namedIn(text: string, path = ''): Span[] {
    const known = this.scanned.get(path)?.known
    return known ? secretsInProse(text, 'lines').filter(span => span.values?.some(value => known.has(value))) : []
  }

  /** A parser quotes the token at which it stopped, and that may be a piece of a secret. */
  private piecesIn(quotation: string, offset: number, path = ''): Span[] {
    const file = this.scanned.get(path)
    if (!file || !quotation.match(WORDS)?.some(word => hiddenWordsOf(file).has(word))) return []
    return [{ start: offset + 1, end: offset + quotation.length - 1, kind: 'secret' }]
  }
}

/** A long name with a digit is in doubt inside a literal, but is no reason to hide a file or function of that name. */
function isSecretEverywhere(value: string, kind: string): boolean {
  return isUnmistakable(value) && !(kind === UNCLASSIFIED && readsAsWords(value))
}
