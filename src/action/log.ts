// Every line for the runner's log passes here: it holds no secret, and the runner cannot take it for a command.
import * as core from '@actions/core'
import { redactText } from '../redaction/text.js'
import { logSafe } from '../report/plain-text.js'

export function info(text: string): void {
  redacted(redactText(text))
}

/** For a text that was rendered from a redacted review. */
export function redacted(text: string): void {
  core.info(asText(text))
}

export function notice(text: string): void {
  core.notice(asText(redactText(text)))
}

export function warning(text: string): void {
  core.warning(asText(redactText(text)))
}

/** Fails the step. */
export function failure(text: string): void {
  core.setFailed(asText(redactText(text)))
}

function asText(text: string): string {
  return text.trimEnd().split(/\r?\n/).map(logSafe).join('\n')
}
