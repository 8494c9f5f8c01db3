import { isUtf8 } from 'node:buffer'

// The bytes 0x80 to 0x9F. Some versions of Node.js decode `windows-1252` as Latin-1, which has controls there.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'
const SNIFFED_BYTES = 8000
const COMMENT_OR_STRING = /\/\*[^]*?(?:\*\/|$)|\/\/.*|'.*?'|".*?"|`[^`]*`/g
const MINIFIED_LINE_LENGTH = 500

/** The text of a file as people save it, without a BOM and with `\n` line ends. Undefined for a binary file. */
export function decode(bytes: Buffer): string | undefined {
  return characters(bytes)
    ?.replace(/^\uFEFF+/, '')
    .replace(/\r\r?\n|\r/g, '\n')
}

/** Whether most of the text stands on lines that nobody typed. */
export function isMinified(text: string): boolean {
  const longLines = text.split('\n').filter(line => line.length > MINIFIED_LINE_LENGTH)
  return longLines.reduce((sum, line) => sum + line.length, 0) > text.length / 2
}

function characters(bytes: Buffer): string | undefined {
  const opening = bytes.toString('hex', 0, 3)
  if (opening.startsWith('fffe')) return bytes.toString('utf16le')
  if (opening.startsWith('feff')) return swapped(bytes).toString('utf16le')
  if (isBinary(bytes)) return undefined
  if (opening === 'efbbbf' || isUtf8(bytes)) return bytes.toString('utf8')
  return bytes.toString('latin1').replace(/[\x80-\x9f]/g, byte => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80))
}

function swapped(bytes: Buffer): Buffer {
  return Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2))).swap16()
}

// Git calls a file binary at the first NUL. Node.js runs a script with any bytes in its comments and strings,
// so those must not hide it.
function isBinary(bytes: Buffer): boolean {
  const start = bytes.subarray(0, SNIFFED_BYTES)
  if (!start.includes(0) || !start.toString('latin1').replace(COMMENT_OR_STRING, '').includes('\0')) return false
  const controls = start.filter(byte => byte < 0x09 || (byte > 0x0d && byte < 0x20))
  return controls.length > start.length / 50 || !isUtf8(bytes)
}
