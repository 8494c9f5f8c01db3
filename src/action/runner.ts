import { readFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { messageOf, ReviewError } from '../review-error.js'
import type { WorkflowEvent } from './event.js'

/** What the runner tells a step about its run. */
export interface Runner {
  event: WorkflowEvent
  workspace: string
  toolCache: string
  /** `owner/name` of the repository under review. */
  repository?: string
  serverUrl: string
  apiUrl: string
  runId?: string
  /** `owner/name` and ref of this action. A local action has none. */
  action?: { repository: string; ref: string }
}

export function readRunner(): Runner {
  const actionRepository = variable('GITHUB_ACTION_REPOSITORY')
  return {
    event: {
      name: variable('GITHUB_EVENT_NAME') ?? '',
      payload: readPayload(variable('GITHUB_EVENT_PATH')),
      sha: variable('GITHUB_SHA'),
      ref: variable('GITHUB_REF')
    },
    workspace: variable('GITHUB_WORKSPACE') ?? process.cwd(),
    toolCache: variable('RUNNER_TOOL_CACHE') ?? variable('RUNNER_TEMP') ?? tmpdir(),
    repository: variable('GITHUB_REPOSITORY'),
    serverUrl: url('GITHUB_SERVER_URL') ?? 'https://github.com',
    apiUrl: url('GITHUB_API_URL') ?? 'https://api.github.com',
    runId: variable('GITHUB_RUN_ID'),
    action: actionRepository
      ? { repository: actionRepository, ref: variable('GITHUB_ACTION_REF') ?? 'HEAD' }
      : undefined
  }
}

function variable(name: string): string | undefined {
  return process.env[name] || undefined
}

function url(name: string): string | undefined {
  return variable(name)?.replace(/\/+$/, '')
}

function readPayload(file: string | undefined): unknown {
  if (!file) return {}
  try {
    return JSON.parse(readFileSync(file, 'utf8'))
  } catch (error) {
    // A JSON error quotes the text around the fault.
    const cause = error instanceof SyntaxError ? 'it is not JSON' : messageOf(error)
    throw new ReviewError(`Cannot read the event from the file that GITHUB_EVENT_PATH names: ${cause}.`)
  }
}
