import { createHash } from 'node:crypto'
import { chmodSync, lstatSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { isOutside, treePath } from '../source/paths.js'

export interface CacheEntry {
  code: Buffer
  /** How long the run that made it took, in milliseconds. */
  work: number
}

const CHECKSUM_BYTES = 32
const CODE_START = CHECKSUM_BYTES + 8
// No checkout has the sticky bit, so a project cannot bring a cache along, wherever the temporary folder is.
const OWNER_ONLY = 0o1700

/** Compiled code in the temporary folder. The cache is a convenience, so nothing that goes wrong here is an error. */
export class CacheFolder {
  private constructor(private readonly path: string) {}

  /** Undefined when the folder cannot be made, would lie in the project, or another user could have put code in it. */
  static openOutside(projectFolder: string): CacheFolder | undefined {
    // Windows has no user IDs, and a temporary folder for each user.
    const user = process.getuid?.()
    const path = join(tmpdir(), `cap-review-cache-${user ?? 'user'}`)
    try {
      if (!isOutside(treePath(realpathSync(projectFolder), realpathSync(tmpdir())))) return undefined
      if (!lstatSync(path, { throwIfNoEntry: false })) {
        mkdirSync(path, OWNER_ONLY)
        chmodSync(path, OWNER_ONLY)
      }
      const stats = lstatSync(path)
      const isPrivate = user === undefined || (stats.uid === user && (stats.mode & 0o1777) === OWNER_ONLY)
      return stats.isDirectory() && isPrivate ? new CacheFolder(path) : undefined
    } catch {
      return undefined
    }
  }

  /** Undefined when the entry is missing or damaged. Two runs that write it at once may damage it. */
  read(name: string): CacheEntry | undefined {
    try {
      const bytes = readFileSync(join(this.path, name))
      if (!checksumOf(bytes.subarray(CHECKSUM_BYTES)).equals(bytes.subarray(0, CHECKSUM_BYTES))) return undefined
      return { work: bytes.readDoubleLE(CHECKSUM_BYTES), code: bytes.subarray(CODE_START) }
    } catch {
      return undefined
    }
  }

  write(name: string, { code, work }: CacheEntry): void {
    const bytes = Buffer.concat([Buffer.alloc(CODE_START), code])
    bytes.writeDoubleLE(work, CHECKSUM_BYTES)
    checksumOf(bytes.subarray(CHECKSUM_BYTES)).copy(bytes)
    try {
      writeFileSync(join(this.path, name), bytes)
    } catch {
      // The next run compiles the file again.
    }
  }
}

const checksumOf = (content: Buffer): Buffer => createHash('sha256').update(content).digest()
