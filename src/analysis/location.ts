/** Lines of a file, counted from 1. The path is relative to the project's root. */
export interface Location {
  path: string
  line: number
  endLine: number
  /** What stands there, as its author would name it: an entity, an action, a setting. */
  symbol?: string
}

/** One stop on the way of a value, such as `req.data.title` or `genre`. */
export interface Step extends Location {
  name: string
}
