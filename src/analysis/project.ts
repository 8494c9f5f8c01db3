/** The files of one version of a project. Paths are relative to its root; those of sibling packages start with `../`. */
export interface Files {
  /** The project's own regular files outside excluded folders, sorted. */
  readonly paths: readonly string[]
  /** Whether a regular file is there, letter for letter. */
  has(path: string): boolean
  /** Decoded, without a BOM, and with `\n` line ends. Undefined for a missing, binary, minified or oversized file. */
  text(path: string): string | undefined
  /** The folder of a package that lies in the tree: a workspace member, a `file:` dependency or the project itself (`.`). */
  packageFolder(name: string): string | undefined
  /** Whether the listing cannot tell what is there: git-ignored, excluded, behind a link or submodule, or outside the tree. */
  isOpaque(path: string): boolean
}

/** The folders that `cds.folders` names, without a trailing `/`. */
export interface Folders {
  srv: string
  db: string
  app: string
}

/** One version of the project under review. All that is known about it is a `fact` of it. */
export interface Project {
  readonly files: Files
  readonly folders: Folders
  /** The files in scope, without the tests. */
  readonly reviewed: ReadonlySet<string>
  readonly reviewedTests: ReadonlySet<string>
  /** In modes A and C: the merge base, and every path that differs from it, deleted ones included. */
  readonly change?: { base: Project; paths: ReadonlySet<string> }
  /** The entry file of `@sap/cds-compiler`. */
  readonly compilerPath: string
}

export type Area = keyof Folders | 'test' | 'other'

const TEST_FOLDER = /^(test|tests|__tests__)\//

export function areaOf({ folders }: Pick<Project, 'folders'>, path: string): Area {
  if (TEST_FOLDER.test(path)) return 'test'
  const containing = (['srv', 'db', 'app'] as const).filter(
    area => folders[area] === '.' || path.startsWith(`${folders[area]}/`)
  )
  return containing.sort((a, b) => folders[b].length - folders[a].length)[0] ?? 'other'
}

/** Whether the file belongs to a service definition that `cds import` brought in. */
export function isImported({ folders }: Pick<Project, 'folders'>, path: string): boolean {
  return path.startsWith(`${folders.srv}/external/`)
}

/** UI5 keeps the code that runs in the browser in a `webapp` folder. */
export const isInWebapp = (path: string): boolean => path.includes('/webapp/')
