import path, { posix, type PlatformPath } from 'node:path'

/** A path of this machine as trees spell it: from `root`, with `/`, and '' for the root itself. */
export function treePath(root: string, file: string, platform: PlatformPath = path): string {
  return platform.relative(root, platform.resolve(root, file)).split(platform.sep).join('/')
}

/** Whether a result of `treePath` lies outside its root. On another Windows drive it is absolute. */
export function isOutside(file: string): boolean {
  return /^(\.\.(\/|$)|\/|[a-z]:\/)/i.test(file)
}

/** Joins and normalises tree paths. The root is ''. */
export function joinPaths(...parts: string[]): string {
  return posix.join('.', ...parts).replace(/^\.\/?$|\/$/, '')
}

/** The path below `folder`, or undefined when it lies elsewhere. */
export function below(folder: string, file: string): string | undefined {
  if (folder === '') return file
  return file.startsWith(`${folder}/`) ? file.slice(folder.length + 1) : undefined
}

/** The folders around a path, from the root ('') inwards. */
export function foldersAround(file: string): string[] {
  if (file === '') return []
  const folders = ['']
  for (let end = file.indexOf('/'); end >= 0; end = file.indexOf('/', end + 1)) folders.push(file.slice(0, end))
  return folders
}

/** Orders by code unit, which is the same in every locale. */
export function comparePaths(a: string, b: string): number {
  return Number(a > b) - Number(a < b)
}
