import type { Location, Step } from '../analysis/location.js'
import type { Project } from '../analysis/project.js'
import type { Node } from '../analysis/syntax/nodes.js'
import type { Script } from '../analysis/syntax/scripts.js'
import type { Book, Category, Severity } from './categories.js'

export interface Hit {
  /** A syntax node stands for all its lines; `startOf(node)` for the first alone. */
  at: Node | Location
  /** One sentence on why, with this code's own names in backticks. */
  message: string
  /** In a script it is worked out from `at`. Elsewhere the default is `at.symbol`, then `<module>`. */
  symbol?: string
  /** From where the input enters (first) to the finding. */
  flow?: readonly Step[]
  /** Other code that belongs to the same defect. The rules that give way to this one are silent there too. */
  covers?: readonly Location[]
  /** The key or variable that holds a secret. The evidence is then this name alone. */
  secretName?: string
  /** Replaces the reference's suggested fix. */
  fix?: string
  /** The hit compares base and head: it is reported even outside the scope, and is always new. */
  causedByChange?: boolean
}

export interface RuleDefinition {
  id: string
  /** On only in the strict profile, or when the configuration turns it on. */
  strict?: boolean
  category?: Category
  /** A security, concurrency or performance rule gets UI5 modules only if it says so. */
  alsoInBrowser?: boolean
  /** Where one of these rules reports the same code, this one is silent. */
  givesWayTo?: readonly string[]
  /** Called for each reviewed JavaScript or TypeScript file that parses. */
  script?(script: Script, project: Project): Iterable<Hit>
  /** Called for each test file in scope that parses. */
  test?(script: Script, project: Project): Iterable<Hit>
  /** Called once. Hits outside the scope are dropped. */
  project?(project: Project): Iterable<Hit>
  /** Sentences for the top of the report, such as why a pack of rules is on. Equal ones are shown once. */
  notes?(project: Project): Iterable<string>
}

export interface RuleFile {
  book: Book
  slug: string
  definition: RuleDefinition
}

export interface Rule extends RuleDefinition {
  slug: string
  category: Category
  severity: Severity
  /** Such as `references/security-checklist.md#raw-sql`. */
  reference: string
}

export function defineRule(definition: RuleDefinition): RuleDefinition {
  return definition
}
