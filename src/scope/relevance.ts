import type { Folders } from '../analysis/project.js'
import { isExcludedFolder } from '../source/kinds.js'
import { foldersAround } from '../source/paths.js'
import { matcherOf, type Matcher } from '../source/patterns.js'
import type { Configuration } from './configuration.js'

export type Relevance = 'reviewed' | 'test' | 'excluded' | 'not in the include list'

const ROOT_FILES = ['package.json', '.cdsrc.json', 'xs-security.json', 'mta.yaml', 'manifest.yaml']
const REVIEWED_IN = { srv: /\.(js|ts|cds|mjs|cjs)$/, db: /\.(cds|js|ts)$/, app: /\.(js|ts|cds)$/ }
const TEST_FILE = /^(test\/.*\.[jt]s$|tests\/|__tests__\/)/s
const EXCLUDED_FILE = /\.(csv|xml|png|svg|jpg|lock)$|(^|\/)(package-lock\.json|pnpm-lock\.yaml)$/
// Other binary files are known by their content, where they would be reviewed.
const BINARY_FILE = /\.(jpeg|gif|ico|webp|pdf|zip|gz|tgz|jar|mtar|woff2?|ttf|eot|xlsx|docx|sqlite|db|bin|wasm|mp4)$/i

/** Tells by its path alone what becomes of a file. */
export class RelevanceFilter {
  private readonly isIncluded: Matcher
  private readonly isExcluded: Matcher

  constructor(
    private readonly folders: Folders,
    { include, exclude }: Configuration
  ) {
    this.isIncluded = matcherOf(include)
    this.isExcluded = matcherOf(exclude)
  }

  of(path: string): Relevance {
    if (EXCLUDED_FILE.test(path) || BINARY_FILE.test(path) || this.isExcluded(path)) return 'excluded'
    if (this.excludedFolderAround(path) !== undefined) return 'excluded'
    if (TEST_FILE.test(path)) return 'test'
    if (ROOT_FILES.includes(path) || this.isSource(path) || this.isIncluded(path)) return 'reviewed'
    return 'not in the include list'
  }

  /** The outermost one. */
  excludedFolderAround(path: string): string | undefined {
    const folders = foldersAround(path).slice(1)
    return folders.find(folder => isExcludedFolder(folder) || this.isExcluded(`${folder}/`))
  }

  private isSource(path: string): boolean {
    return (['srv', 'db', 'app'] as const).some(area => {
      const folder = this.folders[area]
      return (folder === '.' || path.startsWith(`${folder}/`)) && REVIEWED_IN[area].test(path)
    })
  }
}
