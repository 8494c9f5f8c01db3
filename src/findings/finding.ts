import type { Location, Step } from '../analysis/location.js'
import type { Rule } from '../rules/rule.js'

/** A finding before redaction: any of its texts may hold a secret. */
export interface Finding extends Location {
  rule: Rule
  symbol: string
  /** One sentence. Names from the project stand in backticks. */
  message: string
  /** For a data-flow finding, the way from where the input enters (first) to the finding. */
  flow?: readonly Step[]
  /** Other code that belongs to the same defect. The rules that give way to this one are silent there too. */
  covers?: readonly Location[]
  /** The key or variable that holds a secret. The evidence is then this name alone. */
  secretName?: string
  /** Replaces the reference's suggested fix. */
  fix?: string
  status?: 'new' | 'existing'
}

export interface SuppressedFinding extends Finding {
  reason: string
  by: 'comment' | 'configuration'
  /** The change under review adds the suppression. */
  added: boolean
}
