import { Lexer } from 'yaml'
import { commentsIn } from '../analysis/comments/comments.js'
import { cdsCommentsIn } from '../analysis/model/written.js'
import type { Project } from '../analysis/project.js'
import { scriptAt } from '../analysis/syntax/scripts.js'

export interface Comment {
  text: string
  endLine: number
}

// The lexer puts this before a scalar, whose text may start with `#` too.
const YAML_SCALAR_SIGN = '\x1f'

/** The real comments of a JavaScript, TypeScript, CDS or YAML file. What only looks like one, in a string, is none. */
export function commentsOfFile(project: Project, path: string): readonly Comment[] {
  if (/\.ya?ml$/.test(path)) return yamlComments(project.files.text(path) ?? '')
  if (path.endsWith('.cds')) {
    return cdsCommentsIn(project, path).map(({ value, location }) => ({ text: value, endLine: location.endLine }))
  }
  const script = scriptAt(project, path)
  return script ? commentsIn(script) : []
}

function yamlComments(text: string): Comment[] {
  const comments: Comment[] = []
  let line = 1
  let previous = ''
  for (const token of new Lexer().lex(text)) {
    if (token.startsWith('#') && previous !== YAML_SCALAR_SIGN) comments.push({ text: token, endLine: line })
    line += token.split('\n').length - 1
    previous = token
  }
  return comments
}
