import { anchorsOf, headOf } from '../../analysis/jsdoc/attached.js'
import { isDocumentable, jsdocBefore } from '../../analysis/jsdoc/jsdoc.js'
import { serviceOfClass } from '../../analysis/services/implementations.js'
import { ancestorsOf, nodesIn, type ClassNode } from '../../analysis/syntax/nodes.js'
import { externalNameOf } from '../../analysis/values/inspect.js'
import { defineRule } from '../rule.js'

const SERVICE_CLASS = /^cds\.(Application|Remote|Messaging)?Service$/

export const undocumentedServiceClass = defineRule({
  id: 'DOC-005',
  strict: true,
  *script(script) {
    if (!isDocumentable(script)) return
    for (const node of [...nodesIn(script, 'ClassDeclaration'), ...nodesIn(script, 'ClassExpression')]) {
      const base = externalNameOf(node.superClass) ?? ''
      if (!SERVICE_CLASS.test(base) || hasJsdoc(node) || isExplainedByModel(node)) continue
      const subject = node.id ? `\`${node.id.name}\`` : 'This class'
      yield {
        at: headOf(node),
        message: `${subject} extends \`${base}\`, and no doc comment here or in the model says what the service is for.`
      }
    }
  }
})

function hasJsdoc(node: ClassNode): boolean {
  const statement = [...ancestorsOf(node)].find(({ type }) => /(Statement|Declaration)$/.test(type))
  const holder = node.type === 'ClassExpression' && statement ? [statement] : []
  return [...anchorsOf(node), ...holder].some(jsdocBefore)
}

function isExplainedByModel(node: ClassNode): boolean {
  return serviceOfClass(node)?.definitions.some(({ doc }) => doc) ?? false
}
