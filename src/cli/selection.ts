import { resolve } from 'node:path'
import type { Selection } from '../request.js'
import { Clone } from '../source/git/clone.js'
import { locateRepository } from '../source/git/locate.js'
import { statsAt } from '../source/working-folder.js'
import type { Operands } from './options.js'

// No ref ends in `/` or starts with `.` or `/`: that tells a range from `../srv`.
const RANGE = /^(|.*?[^./\\])\.{2,3}(|[^./\\].*)$/

/** Tells the mode from the operands. A path that exists wins over a range that is spelled the same. */
export async function selectionOf(root: string, { words, arePaths }: Operands): Promise<Selection> {
  const [first, second, third] = words
  if (first === undefined) return { mode: 'C' }
  const existing = words.filter(word => statsAt(resolve(root, word)))
  const files: Selection = { mode: 'B', paths: words }
  if (arePaths || existing.length === words.length) return files
  if (second === undefined) {
    const [, base, head] = RANGE.exec(first) ?? []
    return base === undefined ? files : comparison(base || 'HEAD', head || 'HEAD')
  }
  if (third !== undefined) return words.length === 3 && second === 'vs' ? comparison(first, third) : files
  return (await isMistypedPath(root, existing)) ? files : comparison(first, second)
}

function comparison(base: string, head: string): Selection {
  return { mode: 'A', base: { ref: base, label: base }, head: { ref: head, label: head } }
}

// Of two words one exists as a path. Unless a branch has that name too, the other was meant as a path as well.
async function isMistypedPath(root: string, [existing]: readonly string[]): Promise<boolean> {
  if (existing === undefined) return false
  const repository = statsAt(root) && locateRepository(root)
  return !repository || (await new Clone(repository.root).findAlsoOnOrigin(existing)) === undefined
}
