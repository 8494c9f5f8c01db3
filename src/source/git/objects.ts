import type { TreeEntry } from '../tree.js'
import { fieldsOf, git, tryGit } from './git.js'

const KINDS: Record<string, TreeEntry['kind']> = { '120000': 'symlink', '160000': 'submodule' }

/** What a mode in a git tree stands for. */
export function kindOfMode(mode: string): TreeEntry['kind'] {
  return KINDS[mode] ?? 'file'
}

/** The objects that lie in one clone. Asking for one that does not never fetches it. */
export class ObjectStore {
  private partialListing?: Promise<ReadonlySet<string> | undefined>

  constructor(private readonly root: string) {}

  async list(commit: string): Promise<TreeEntry[]> {
    // A size comes from the blob, which a partial clone may lack.
    const sizes = (await this.idsOfPartialClone()) ? [] : ['--long']
    const output = await git(this.root, ['ls-tree', '-r', '-z', '--full-tree', ...sizes, '--end-of-options', commit])
    return fieldsOf(output).map(entryOf)
  }

  /** The content of those blobs that are here, by id. */
  async read(ids: readonly string[]): Promise<Map<string, Buffer>> {
    const present = await this.idsOfPartialClone()
    const wanted = [...new Set(ids)].filter(id => present?.has(id) ?? true)
    if (wanted.length === 0) return new Map()
    return blobsOf(await git(this.root, ['cat-file', '--batch', '--buffer'], { input: `${wanted.join('\n')}\n` }))
  }

  // In a partial clone git treats a missing object as a reason to fetch or to die, so we must know beforehand.
  private idsOfPartialClone(): Promise<ReadonlySet<string> | undefined> {
    this.partialListing ??= listIfPartial(this.root)
    return this.partialListing
  }
}

async function listIfPartial(root: string): Promise<ReadonlySet<string> | undefined> {
  const { code } = await tryGit(root, [
    'config',
    '--get-regexp',
    '^(extensions\\.partialclone|remote\\..*\\.promisor)$'
  ])
  if (code !== 0) return undefined
  const output = await git(root, ['cat-file', '--batch-all-objects', '--unordered', '--batch-check=%(objectname)'])
  return new Set(output.toString().split('\n'))
}

function entryOf(line: string): TreeEntry {
  const tab = line.indexOf('\t')
  const [mode = '', , id, size = '-'] = line.slice(0, tab).split(/ +/)
  return { path: line.slice(tab + 1), kind: kindOfMode(mode), id, size: size === '-' ? undefined : Number(size) }
}

// Each answer is `<id> missing`, or `<id> <type> <size>` and the content, each followed by a line feed.
function blobsOf(output: Buffer): Map<string, Buffer> {
  const blobs = new Map<string, Buffer>()
  for (let offset = 0; offset < output.length;) {
    const start = output.indexOf('\n', offset) + 1
    const [id = '', , size] = output.toString('latin1', offset, start - 1).split(' ')
    offset = start
    if (size === undefined) continue
    blobs.set(id, output.subarray(start, start + Number(size)))
    offset += Number(size) + 1
  }
  return blobs
}
