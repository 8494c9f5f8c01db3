// What can still be read from the text of a CDS file that does not parse.
import { fact, groupBy } from '../fact.js'
import type { Project } from '../project.js'
import { compilationOf } from './compilation.js'

const DECLARATION = /(?<![\w$])([\w$]+)\s*:\s*(?=([\w$.]*))/g
const TEXT_TYPE = /^(String|LargeString|UUID)$/

const brokenTexts = fact((project: Project): string[] =>
  compilationOf(project).sources.broken.map(path => project.files.text(path) ?? '')
)

// In a file with an `@assert`, it cannot be told which name that is about.
const declarationsByName = fact((project: Project) => {
  const declarations = brokenTexts(project).flatMap(text => {
    const mayConstrain = text.includes('@assert')
    return [...text.matchAll(DECLARATION)].map(([, name, type = '']) => ({
      name,
      isPlainText: !mayConstrain && TEXT_TYPE.test(type)
    }))
  })
  return groupBy(declarations, ({ name }) => name)
})

/** Whether the broken files declare a parameter or element of this name, and only ever as unconstrained text. */
export function isTextInBrokenFiles(project: Project, name: string): boolean {
  return (
    declarationsByName(project)
      .get(name)
      ?.every(({ isPlainText }) => isPlainText) ?? false
  )
}
