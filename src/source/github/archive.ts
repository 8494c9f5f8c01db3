import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'

/** The tarball of a commit. It stays packed, in memory. */
export interface Archive {
  /** Those of the files that it holds, by path. Git's `export-ignore` hides a file, and `export-subst` alters one. */
  extract(paths: readonly string[]): Promise<Map<string, Buffer>>
}

export async function openArchive(download: AsyncIterable<Uint8Array>): Promise<Archive> {
  const chunks: Buffer[] = []
  for await (const chunk of download) chunks.push(Buffer.from(chunk))
  return { extract: paths => extract(chunks, new Set(paths)) }
}

async function extract(tarball: readonly Buffer[], wanted: ReadonlySet<string>): Promise<Map<string, Buffer>> {
  const { Parser } = await import('tar')
  const files = new Map<string, Buffer>()
  const parser = new Parser({
    filter: name => wanted.has(withoutTopFolder(name)),
    onReadEntry(entry) {
      const chunks: Buffer[] = []
      entry.on('data', chunk => chunks.push(chunk))
      entry.on('end', () => files.set(withoutTopFolder(entry.path), Buffer.concat(chunks)))
    }
  })
  await pipeline(Readable.from(tarball), parser)
  return files
}

// GitHub puts everything in one folder, named after the repository and the commit.
function withoutTopFolder(name: string): string {
  return name.slice(name.indexOf('/') + 1)
}
