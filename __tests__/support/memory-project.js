// A project held in memory, for tests of single facts.
import { createRequire } from 'node:module'
import { CAP_PACKAGE } from './repository.js'

const compilerPath = createRequire(import.meta.url).resolve('@sap/cds-compiler')

/** Every file is in scope. `packages` gives the folders of sibling packages; `base` makes it the head of a change. */
export function memoryProject(ownFiles, { packages = {}, base } = {}) {
  const texts = new Map(Object.entries({ 'package.json': CAP_PACKAGE, ...ownFiles }))
  const paths = [...texts.keys()].filter(path => !path.startsWith('../')).sort()
  const everyPath = new Set([...paths, ...(base?.files.paths ?? [])])
  const changed = [...everyPath].filter(path => base?.files.text(path) !== texts.get(path))
  return {
    files: {
      paths,
      has: path => texts.has(path),
      text: path => texts.get(path),
      packageFolder: name => packages[name],
      isOpaque: path => /(^|\/)gen\//.test(path)
    },
    folders: { srv: 'srv', db: 'db', app: 'app' },
    reviewed: new Set(paths),
    reviewedTests: new Set(),
    ...(base && { change: { base, paths: new Set(changed) } }),
    compilerPath
  }
}
