import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { PACKAGE_ROOT } from '../package-root.js'
import { redactText } from '../redaction/text.js'
import { logSafe } from '../report/plain-text.js'
import { messageOf, ReviewError } from '../review-error.js'
import { cacheCompiledCode } from './code-cache.js'
import { HELP } from './help.js'
import { parseOptions, type Options } from './options.js'
import { Progress } from './progress.js'

const EXIT = { passed: 0, 'no-changes': 0, failed: 1, broken: 2 }
const MANIFEST = join(PACKAGE_ROOT, 'package.json')

/** Runs the command line, and sets the exit code. */
export async function start(args: string[]): Promise<void> {
  // Node.js would exit with 1 after a crash, which means that the gate failed.
  process.exitCode = EXIT.broken
  process.on('uncaughtException', error => {
    printError(error)
    process.exit(EXIT.broken)
  })
  process.stdout.on('error', ignoreClosedPipe)
  try {
    process.exitCode = await run(parseOptions(args))
  } catch (error) {
    printError(error)
  }
}

async function run(options: Options): Promise<number> {
  cacheCompiledCode(options.folder)
  const information = await informationAskedFor(options)
  if (information === undefined) return runReview(options)
  process.stdout.write(information)
  return EXIT.passed
}

async function informationAskedFor({ help, version, listRules, explain }: Options): Promise<string | undefined> {
  if (help) return HELP
  if (version) return `${(JSON.parse(readFileSync(MANIFEST, 'utf8')) as { version: string }).version}\n`
  if (!listRules && explain === undefined) return undefined
  const book = await import('../rule-engine.js')
  return explain === undefined ? book.listRules() : book.explainRule(explain)
}

async function runReview({ folder, operands, settings }: Options): Promise<number> {
  const [{ review }, { selectionOf }] = await Promise.all([import('../review.js'), import('./selection.js')])
  const root = resolve(folder)
  const selection = await selectionOf(root, operands)
  const progress = new Progress(process.stderr)
  const request = { ...settings, root, selection, locateCompiler, onProgress: progress.show }
  const outcome = await review(request).finally(() => progress.clear())
  process.stdout.write(outcome.summary)
  return EXIT[outcome.result]
}

function locateCompiler(): Promise<string> {
  try {
    return Promise.resolve(createRequire(MANIFEST).resolve('@sap/cds-compiler'))
  } catch {
    throw new ReviewError(`@sap/cds-compiler is not installed beside cap-review. Run 'npm install' in ${PACKAGE_ROOT}.`)
  }
}

function printError(error: unknown): void {
  const text =
    error instanceof ReviewError ? error.message : `The review broke: ${messageOf(error)}. Please report this.`
  process.stderr.write(`${redactText(text).split('\n').map(logSafe).join('\n')}\n`)
}

// As in `cap-review | head`: the reader has seen enough, and the verdict stands.
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error
}
