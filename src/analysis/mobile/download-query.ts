// Reads the names in the SQL of a `@sync.download`. The dialect is the mobile tools' own, and an entity may be named
// like a keyword (`from Order entity`), so a word is judged by its place and no grammar is imposed.

export interface DownloadQuery {
  /** The unquoted names after `from`, `join` or a comma of a `from` list, but for those that `with` defines. */
  tables: string[]
  /** Each `alias.name` whose alias stands for one of these tables. */
  columns: { table: string; alias: string; name: string }[]
}

/** One `select`. */
interface Scope {
  /** By alias in lower case. A subquery or a quoted name has an alias, but no table. */
  tables: Map<string, string | undefined>
  outer?: Scope
}

/** The text inside one pair of parentheses. */
interface Level {
  scope: Scope
  /** In `extract(year from due)` no table follows `from`. */
  selects: boolean
  inFrom: boolean
  expects?: 'table' | 'alias'
  /** What the expected alias will stand for. */
  table?: string
}

const COMMENT = /--.*|\/\*[^]*?(?:\*\/|$)/
const QUOTED = /'[^']*'|"[^"]*"(?:\."[^"]*")*|!\[[^\]]*\]/
const PATH = /[:@$]?[\p{L}\d_$#]+(?:\.[\p{L}\d_$#]+)*/u
const WORD = new RegExp([COMMENT, QUOTED, PATH, /\S/].map(({ source }) => source).join('|'), 'gu')
const NAME = /^\p{L}[\p{L}\d_$#.]*$/u
const ENDS_FROM = /^(where|group|order|having|limit|offset|fetch|for|with|window|union|intersect|except|minus)$/
const JOIN_WORD = /^(inner|left|right|full|cross|natural|outer|on|using)$/

export function readDownloadQuery(sql: string): DownloadQuery {
  const words = (sql.match(WORD) ?? []).filter(word => !/^(--|\/\*)/.test(word))
  const reader = new Reader(words)
  const defined = new Set(words.filter((_, index) => definesName(words, index)).map(word => word.toLowerCase()))
  const isTable = (name: string | undefined): name is string => name !== undefined && !defined.has(name.toLowerCase())
  const columns = reader.paths.flatMap(({ word, scope }) => {
    const [alias = '', name, ...rest] = word.split('.')
    const table = tableOf(alias.toLowerCase(), scope)
    return isTable(table) && name !== undefined && rest.length === 0 ? [{ table, alias, name }] : []
  })
  return { tables: reader.tables.filter(isTable), columns }
}

/** `name as (` or `name (a, b) as (`, after `with` or a comma. */
function definesName(words: readonly string[], index: number): boolean {
  if (!/^(with|recursive|,)$/i.test(words[index - 1] ?? '')) return false
  const end = words[index + 1] === '(' ? words.indexOf(')', index) : index
  return words[end + 1]?.toLowerCase() === 'as' && words[end + 2] === '('
}

function tableOf(alias: string, scope: Scope | undefined): string | undefined {
  if (!scope) return undefined
  return scope.tables.has(alias) ? scope.tables.get(alias) : tableOf(alias, scope.outer)
}

class Reader {
  readonly tables: string[] = []
  readonly paths: { word: string; scope: Scope }[] = []
  readonly #outer: Level[] = []
  #level: Level = { scope: { tables: new Map() }, selects: false, inFrom: false }

  constructor(words: readonly string[]) {
    for (const [index, word] of words.entries()) this.#read(word, words[index - 1]?.toLowerCase(), words[index + 1])
  }

  #read(word: string, previous: string | undefined, next: string | undefined): void {
    const level = this.#level
    const keyword = word.toLowerCase()
    if (word === '(') this.#open()
    else if (word === ')') this.#level = this.#outer.pop() ?? level
    else if (keyword === 'select') this.#startSelect()
    else if (level.expects === 'table' && keyword !== 'with') this.#readTable(word, next)
    else if (keyword === 'from' && level.selects && previous !== 'distinct') this.#expectTable()
    else if (level.inFrom && (keyword === 'join' || word === ',')) this.#expectTable()
    else if (ENDS_FROM.test(keyword)) Object.assign(level, { inFrom: false, expects: undefined })
    else if (level.expects === 'alias') this.#readAlias(keyword)
    else if (NAME.test(word) && next !== '(') this.paths.push({ word, scope: level.scope })
  }

  // In the place of a table, parentheses hold a subquery or a join.
  #open(): void {
    const level = this.#level
    const holdsTable = level.expects === 'table'
    if (holdsTable) Object.assign(level, { expects: 'alias', table: undefined })
    this.#outer.push(level)
    this.#level = { scope: level.scope, selects: false, inFrom: false }
    if (holdsTable) this.#expectTable()
  }

  #startSelect(): void {
    this.#level = { scope: { tables: new Map(), outer: this.#outer.at(-1)?.scope }, selects: true, inFrom: false }
  }

  #expectTable(): void {
    Object.assign(this.#level, { inFrom: true, expects: 'table' })
  }

  #readTable(word: string, next: string | undefined): void {
    const table = NAME.test(word) && next !== '(' && next !== '.' ? word : undefined
    Object.assign(this.#level, { expects: 'alias', table })
    if (table === undefined) return
    this.tables.push(table)
    this.#level.scope.tables.set(table.toLowerCase(), table)
  }

  #readAlias(word: string): void {
    if (word === 'as') return
    if (!JOIN_WORD.test(word)) this.#level.scope.tables.set(word, this.#level.table)
    this.#level.expects = undefined
  }
}
