// Keeps V8's compiled code between runs. Node's own compile cache is missing on Node.js 20, and leaves out
// every function that is compiled on its first call, which is nearly all of ours and of the CDS compiler's.
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { Script } from 'node:vm'
import { CacheFolder } from './cache-folder.js'

type ModuleBody = (exports: unknown, require: unknown, module: NodeJS.Module, file: string, folder: string) => unknown

// V8 checks little more than the length of the source, and its own version and flags.
const ENGINE = [process.version, process.arch, ...process.execArgv, process.env.NODE_OPTIONS].join(' ')

const CHUNK_OR_COMPILER = /\.cli\.js$|[\\/]cds-compiler[\\/]lib[\\/]/

/** From now on, loads the bundle's chunks and the CDS compiler through the cache, if there is a safe place for one. */
export function cacheCompiledCode(projectFolder: string): void {
  const cache = process.env.NODE_DISABLE_COMPILE_CACHE ? undefined : CacheFolder.openOutside(projectFolder)
  if (!cache) return
  const loaded: { name: string; script: Script; work: number }[] = []

  const { extensions } = createRequire(import.meta.url)
  const loadPlainly = extensions['.js']
  extensions['.js'] = (module: NodeJS.Module, file: string): unknown => {
    if (!CHUNK_OR_COMPILER.test(file)) return loadPlainly(module, file)
    const source = readFileSync(file)
    const name = createHash('sha256').update(ENGINE).update(source).digest('hex')
    const entry = cache.read(name)
    const script = new Script(wrapped(source.toString()), { filename: file, cachedData: entry?.code })
    loaded.push({ name, script, work: entry && !script.cachedDataRejected ? entry.work : 0 })
    const body = script.runInThisContext() as ModuleBody
    return body.call(
      module.exports,
      module.exports,
      (id: string): unknown => module.require(id),
      module,
      file,
      dirname(file)
    )
  }

  process.once('beforeExit', () => {
    const work = Math.round(performance.now())
    // A much longer run than the one that made an entry has called functions that the entry lacks.
    for (const { name, script } of loaded.filter(file => work > 2 * file.work)) {
      cache.write(name, { code: script.createCachedData(), work })
    }
  })
}

const wrapped = (source: string): string => `(function (exports, require, module, __filename, __dirname) {${source}\n})`
