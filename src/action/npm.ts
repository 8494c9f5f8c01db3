import { statSync } from 'node:fs'
import path, { type PlatformPath } from 'node:path'

export interface Command {
  file: string
  args: readonly string[]
}

const NPM_SCRIPT = 'node_modules/npm/bin/npm-cli.js'

/** The machine's npm, else the one that came with the runner's Node. The runner promises neither. */
export function findNpm(): Command | undefined {
  const candidates = npmCandidates(process.env.PATH ?? '', process.execPath, path)
  return candidates.find(({ file, args }) => isFile(args[0] ?? file))
}

export function npmCandidates(searchPath: string, node: string, paths: PlatformPath): Command[] {
  const script = (folder: string): Command => ({ file: node, args: [paths.join(folder, NPM_SCRIPT)] })
  const program = (folder: string): Command => ({ file: paths.join(folder, 'npm'), args: [] })
  // A relative folder would lie in the checkout.
  const folders = searchPath.split(paths.delimiter).filter(folder => paths.isAbsolute(folder))
  // On Windows, npm is a batch file that only a shell can start; its script lies below it.
  if (paths.sep === '\\') return [...folders, paths.dirname(node)].map(script)
  return [...folders.map(program), script(paths.join(paths.dirname(node), '../lib'))]
}

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile()
  } catch {
    return false
  }
}
