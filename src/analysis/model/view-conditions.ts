// What the conditions of the project's own views say.
import { fact } from '../fact.js'
import type { Location } from '../location.js'
import { isImported, type Project } from '../project.js'
import { compilationOf } from './compilation.js'
import { shortNameOf } from './compiled-definition.js'
import { artifactOriginOf, fromParts, locate, type Artifact, type Expression, type Query } from './compiler/xsn.js'
import { isIntact } from './errors.js'
import { aggregates, comparisonsIn, partsOf, tokenOf, type Comparison } from './expressions.js'
import { queriesOf } from './views.js'

export interface ViewClause {
  /** The view's name, without its namespace. */
  view: string
  kind: 'where' | 'having' | 'on' | 'order by' | 'column'
  comparisons: readonly Comparison[]
  /** Where it names an element of a source that is worked out for each row. */
  computedNames: readonly { name: string; location: Location }[]
}

type Clause = [ViewClause['kind'], Expression | undefined]

/** The clauses of all views but imported ones, those of subqueries included. */
export const viewClausesOf = fact((project: Project): ViewClause[] => {
  const compilation = compilationOf(project)
  const views = Object.values(compilation.definitions).filter(
    each => each.kind === 'entity' && each.query && !each.$inferred && !isImported(project, locate(each).path)
  )
  return views.flatMap(artifact => {
    const view = shortNameOf(artifact)
    return clausesOf(artifact.query).map(([kind, expression]) => {
      const parts = partsOf(expression)
      const computed = isIntact(compilation, artifact)
        ? parts.filter(part => isComputed(sourceElementOf(part, artifact)))
        : []
      const computedNames = computed.map(part => ({ name: tokenOf(part).text, location: locate(part, view) }))
      return { view, kind, comparisons: comparisonsIn(expression), computedNames }
    })
  })
})

function clausesOf(query: Query | undefined): Clause[] {
  const own = queriesOf(query).flatMap((each): Clause[] => [
    ['where', each.where],
    ['having', each.having],
    ...fromParts(each.from).map((part): Clause => ['on', part.on]),
    ...fromParts(each.from).flatMap(part => (part.path ?? []).map((step): Clause => ['where', step.where])),
    ...(each.orderBy ?? []).map((item): Clause => ['order by', item]),
    ...(each.columns ?? []).map((column): Clause => ['column', column.value])
  ])
  const written = own.filter(([, expression]) => expression !== undefined)
  const subqueries = written.flatMap(([, expression]) => partsOf(expression).map(part => part.query))
  return [...written, ...subqueries.flatMap(clausesOf)]
}

// In `order by`, a name stands for a column of the view itself, which leads on to the source's element.
function sourceElementOf(part: Expression, view: Artifact): Artifact | undefined {
  const named = part.path ? (part._artifact ?? undefined) : undefined
  if (named?._main !== view) return named
  return named.value?.path ? artifactOriginOf(named) : undefined
}

function isComputed(element: Artifact | undefined): boolean {
  if (element?.kind !== 'element' || element.virtual?.val || element._main?.['@cds.persistence.table']) return false
  const { value } = element
  if (!value || value.stored?.val) return false
  if (value.path) return isComputed(value._artifact ?? undefined)
  const parts = partsOf(value)
  return parts.length > 1 && parts.some(part => part.path) && !aggregates(value)
}
