import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import type { RedactedReview } from './redaction/redacted.js'
import { renderJson } from './report/json.js'
import { REPORT_FILE } from './report/plain-text.js'
import { renderSarif } from './report/sarif.js'
import type { ReviewRequest } from './request.js'
import { messageOf, ReviewError } from './review-error.js'
import { statsAt } from './source/working-folder.js'

export type Outputs = Pick<ReviewRequest, 'root' | 'jsonFile' | 'sarifFile'>

const PROJECT_FILE = /\.([cm]?[jt]s|cds|ya?ml)$|(^|[\\/])(package(-lock)?|\.cdsrc|xs-security)\.json$/

/** Removes what an earlier review wrote, so that it cannot pass for the result of this one. */
export function removeOutputs(outputs: Outputs): void {
  const files = filesOf(outputs)
  checkOutputs(files)
  for (const file of files) {
    try {
      remove(file)
    } catch {
      // Writing it will fail too, and says why.
    }
  }
}

/** Returns the report's path. */
export async function writeReport(request: ReviewRequest, review: RedactedReview): Promise<string> {
  const { renderReport } = await import('./report/markdown.js')
  const file = resolve(request.root, REPORT_FILE)
  const text = renderReport(review, request.links)
  try {
    replace(file, text)
    return file
  } catch (error) {
    throw new ReviewError(`Failed to write ${REPORT_FILE}: ${causeOf(error, file)}. Aborting.`, { cause: error })
  }
}

export function writeDataFiles({ root, jsonFile, sarifFile }: Outputs, review: RedactedReview): void {
  if (jsonFile !== undefined) writeDataFile(resolve(root, jsonFile), renderJson(review))
  if (sarifFile !== undefined) writeDataFile(resolve(root, sarifFile), renderSarif(review))
}

function writeDataFile(file: string, text: string): void {
  try {
    replace(file, text)
  } catch (error) {
    throw new ReviewError(
      `Failed to write ${basename(file)}: ${causeOf(error, file)}. Name a file that can be written.`
    )
  }
}

// Redaction takes a generated folder name for a secret, and would garble the message.
function causeOf(error: unknown, file: string): string {
  return messageOf(error).replaceAll(file, () => basename(file))
}

function filesOf({ root, jsonFile, sarifFile }: Outputs): string[] {
  return [REPORT_FILE, jsonFile, sarifFile].flatMap(file => (file === undefined ? [] : resolve(root, file)))
}

// With the option's value forgotten, `--json srv/cat.js` would write over the file that was to be reviewed.
function checkOutputs(files: readonly string[]): void {
  const taken = files.find((file, index) => PROJECT_FILE.test(file) || files.indexOf(file) < index)
  if (taken === undefined) return
  throw new ReviewError(
    `Will not write results to ${basename(taken)}: the name is that of a source file or of another output. Choose one such as review.json.`
  )
}

// `wx` creates a new file or fails, so it never writes through a link.
function replace(file: string, text: string): void {
  remove(file)
  makeFolder(dirname(file))
  writeFileSync(file, text, { flag: isStream(file) ? 'w' : 'wx' })
}

// Node's `recursive` option never returns on a file system that answers ENOENT to a new folder.
function makeFolder(folder: string): void {
  if (existsSync(folder) || folder === dirname(folder)) return
  makeFolder(dirname(folder))
  try {
    mkdirSync(folder)
  } catch (error) {
    const anotherReviewMadeIt = existsSync(folder)
    if (!anotherReviewMadeIt) throw error
  }
}

function remove(file: string): void {
  if (statsAt(file) && !isStream(file)) rmSync(file)
}

// Such as /dev/stderr, /dev/fd/3 or a named pipe.
function isStream(file: string): boolean {
  return /^\/dev\/(null|stdout|stderr|fd\/\d+)$/.test(file) || statsAt(file)?.isFIFO() === true
}
