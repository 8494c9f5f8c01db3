import { RULE_FILES } from './all.js'
import { BOOKS, CATEGORIES } from './categories.js'
import type { Rule } from './rule.js'

/** Every rule, in the order of their IDs. */
export const RULES: readonly Rule[] = RULE_FILES.map(({ book, slug, definition }) => {
  const category = definition.category ?? BOOKS[book].category
  const reference = `references/${BOOKS[book].page}#${slug}`
  return { ...definition, slug, category, severity: CATEGORIES[category], reference }
}).sort((a, b) => (a.id < b.id ? -1 : 1))

/** IDs that were given up. They are never reused, and a configuration may still name them. */
export const RESERVED_IDS: readonly string[] = ['QUAL-004']
