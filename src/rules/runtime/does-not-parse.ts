import { dataFileAt } from '../../analysis/data/data-files.js'
import { errorsCausedByChange, semanticErrorsInScope, syntaxErrorsInScope } from '../../analysis/model/faults.js'
import { syntaxFaultAt } from '../../analysis/syntax/scripts.js'
import { defineRule } from '../rule.js'

const sentence = (opening: string, reason: string): string => `${opening}: ${reason.replace(/\.$/, '')}.`

export const doesNotParse = defineRule({
  id: 'RTE-013',
  *project(project) {
    for (const path of project.reviewed) {
      const fault = syntaxFaultAt(project, path) ?? dataFileAt(project, path)?.fault
      if (!fault) continue
      yield {
        at: { path, line: fault.line, endLine: fault.line },
        message: sentence('The file does not parse', fault.message)
      }
    }
    for (const { location, message } of syntaxErrorsInScope(project)) {
      yield { at: location, message: sentence('The file does not parse', message) }
    }
    for (const { location, message } of semanticErrorsInScope(project)) {
      yield { at: location, message: sentence('The model does not compile', message) }
    }
    for (const { location, message } of errorsCausedByChange(project)) {
      yield {
        at: location,
        message: sentence('With this change the model no longer compiles', message),
        causedByChange: true
      }
    }
  }
})
