// Whether a string is a key or text.
import type { Project } from '../project.js'
import { isDefined } from './bundles.js'

const REFERENCES = /\{i18n>([^{}]+)\}/g
const UI_BINDINGS = /\{[^{}]*@i18n>[^{}]*\}/g
const KEY_SHAPES = [/[a-z\d][_.-]+[a-z\d]/i, /^[^a-z]+$/, /^(?=[a-zA-Z\d]+$).*[a-z\d][A-Z]/]

export const hasLetter = (text: string): boolean => /\p{L}/u.test(text)

/** The keys of the `{i18n>…}` in a string. */
export const keysReferencedIn = (text: string): string[] => [...text.matchAll(REFERENCES)].map(([, key = '']) => key)

/** Such as `i18n>Key` or `{i18n > Key}`, which nothing replaces. */
export function hasMalformedReference(text: string): boolean {
  return /i18n\s*>/.test(text.replace(REFERENCES, '').replace(UI_BINDINGS, ''))
}

/** What CAP looks up for a message. */
export const unwrapped = (message: string): string => /^\{i18n>([^{}]+)\}$/.exec(message)?.[1] ?? message

function looksLikeKey(text: string): boolean {
  return /^[!-~]+$/.test(text) && hasLetter(text) && KEY_SHAPES.some(shape => shape.test(text))
}

/** The key that a message names; undefined for text, and for a string without letters. */
export function keyInMessage(project: Project, message: string): string | undefined {
  const key = unwrapped(message)
  return key !== message || looksLikeKey(key) || isDefined(project, 'messages', key) ? key : undefined
}

export function isMessageText(project: Project, message: string): boolean {
  return hasLetter(message) && keyInMessage(project, message) === undefined
}
