import { oncePerPlace } from '../../analysis/model/places.js'
import type { Project } from '../../analysis/project.js'
import { annotationTextsOf, type AnnotationText } from '../../analysis/texts/annotation-texts.js'
import { bundleOf } from '../../analysis/texts/bundles.js'
import { hasLetter, hasMalformedReference, isMessageText } from '../../analysis/texts/keys.js'
import { defineRule } from '../rule.js'

export const hardcodedLabel = defineRule({
  id: 'I18N-002',
  project(project) {
    const literals = annotationTextsOf(project).filter(found => isUntranslated(project, found))
    return oncePerPlace(
      literals.map(({ location, name, role }) => ({
        at: location,
        message: `\`${name}\` is literal text, so it stays in one language although the project has a ${role} bundle.`
      }))
    )
  }
})

function isUntranslated(project: Project, { role, text }: AnnotationText): boolean {
  if (role === 'other' || !hasLetter(text) || isBinding(text)) return false
  if (role === 'label') return bundleOf(project, 'labels').paths.length > 0
  return bundleOf(project, 'messages').paths.length > 0 && isMessageText(project, text)
}

// A malformed one is I18N-004.
const isBinding = (text: string): boolean => /\{[^{}]*\}/.test(text) || hasMalformedReference(text)
