// Our compiler is the one of CAP 10. A project's own may be older, or configured to accept more.
import { inAnyProfile, isOnInAnyProfile } from '../config/settings.js'
import { dataStringOf } from '../data/data-node.js'
import { capMajorOf } from '../packages/cap-version.js'
import type { Project } from '../project.js'
import type { Message } from './compiler/xsn.js'

const ERRORS_SINCE_CAP_10 = new Set([
  'anno-invalid-upto-value',
  'ext-unexpected-type-property',
  'name-deprecated-$self',
  'ref-duplicate-self-comparison',
  'ref-invalid-backlink',
  'syntax-invalid-anno-struct',
  'syntax-unexpected-ellipsis',
  'type-unexpected-default-array',
  'type-unexpected-default-struct'
])

const UNKNOWN_NAME = /^ref-undefined-/
const UNPARSABLE =
  /^syntax-((unexpected|missing|mismatched|extraneous)-(token|input)|unexpected-reserved-word|invalid-(source|json))/
const UNKNOWN_ANNOTATE_TARGET = /^ext-undefined-.*-sec$/

/** Whether the project's own compiler, too, stops at this error. */
export function isErrorFor(project: Project, error: Message): boolean {
  const id = error.messageId ?? ''
  if (UNPARSABLE.test(id) && !isDowngraded(project, id)) return true
  const major = capMajorOf(project) ?? 9
  if (major < 9) return UNKNOWN_NAME.test(id)
  return !isDowngraded(project, id) && (major > 9 || !ERRORS_SINCE_CAP_10.has(id))
}

function isDowngraded(project: Project, id: string): boolean {
  if (UNKNOWN_ANNOTATE_TARGET.test(id) && isOnInAnyProfile(project, 'cdsc', 'noErrorForUnknownAnnotateTarget'))
    return true
  return inAnyProfile(project, 'cdsc', 'severities', id).some(
    severity => dataStringOf(severity)?.toLowerCase() !== 'error'
  )
}

/** Before CAP 10, joins and unions passed no keys on. */
export function hasOldKeyPropagation(project: Project): boolean {
  return (capMajorOf(project) ?? 10) < 10 || isOnInAnyProfile(project, 'cdsc', 'v6KeyPropagation')
}
