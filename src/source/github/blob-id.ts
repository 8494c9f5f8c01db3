import { createHash } from 'node:crypto'

const SHA1_DIGITS = 40

/** Whether git gives these bytes this id. */
export function isBlob(id: string, bytes: Buffer): boolean {
  const hash = createHash(id.length === SHA1_DIGITS ? 'sha1' : 'sha256')
  return hash.update(`blob ${bytes.length}\0`).update(bytes).digest('hex') === id
}

/** The blob with this id, from a copy that git may have given Windows line endings. */
export function blobFromCopy(id: string, copy: Buffer): Buffer | undefined {
  if (isBlob(id, copy)) return copy
  const withLineFeeds = Buffer.from(copy.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')
  return isBlob(id, withLineFeeds) ? withLineFeeds : undefined
}
