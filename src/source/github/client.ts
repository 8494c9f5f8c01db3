import { retry } from '@octokit/plugin-retry'
import { throttling } from '@octokit/plugin-throttling'
import { Octokit } from '@octokit/rest'
import { messageOf, ReviewError } from '../../review-error.js'

export interface Connection {
  apiUrl: string
  /** `owner/name` */
  repository: string
  token?: string
  /** Node's own `fetch` ignores the proxy variables. */
  fetch: unknown
  onWait(seconds: number): void
}

interface ApiError {
  status?: number
  response?: { headers: Record<string, string | undefined> }
}

// The hourly limit can be an hour away, and a runner is paid by the minute.
const LONGEST_WAIT_SECONDS = 90
const RETRIES = 3
const LASTING_FAULTS = [400, 401, 404, 409, 410, 422, 451]
const LIMITS = [403, 429]
const MORE_HISTORY = "check out with 'fetch-depth: 0', which needs no API"

export function createClient(connection: Connection): Octokit {
  const shouldWait = (seconds: number, _request: unknown, _octokit: unknown, retries: number): boolean => {
    if (seconds * (retries + 1) > LONGEST_WAIT_SECONDS || retries >= RETRIES) return false
    connection.onWait(seconds)
    return true
  }
  const silent = (): void => undefined
  return new (Octokit.plugin(nameSecondaryLimits, retry, throttling))({
    auth: connection.token,
    baseUrl: connection.apiUrl,
    userAgent: 'cap-review',
    request: { fetch: connection.fetch },
    // Octokit's own lines would reach the log unredacted.
    log: { debug: silent, info: silent, warn: silent, error: silent },
    retry: { retries: RETRIES, retryAfterBaseValue: 400, doNotRetry: [...LASTING_FAULTS, ...LIMITS] },
    throttle: { onRateLimit: shouldWait, onSecondaryRateLimit: shouldWait }
  })
}

// The throttling plugin knows a secondary limit by its wording alone, and would pass over the `retry-after` of another.
function nameSecondaryLimits(octokit: Pick<Octokit, 'hook'>): void {
  octokit.hook.error('request', error => {
    const { status = 0, response } = error as ApiError
    const asksToWait = LIMITS.includes(status) && response?.headers['retry-after'] !== undefined
    if (asksToWait) error.message = 'secondary rate limit'
    throw error
  })
}

export function statusOf(error: unknown): number | undefined {
  return (error as ApiError | undefined)?.status
}

/** A failed request as advice. `task` completes "Failed to". */
export function apiFailure(task: string, error: unknown): ReviewError {
  if (error instanceof ReviewError) return error
  const { response } = error as ApiError
  const [reason = ''] = messageOf(error).trim().split('\n')
  const cause = response ? `${statusOf(error)} ${reason}` : reason
  return new ReviewError(`Failed to ${task} through the GitHub API (${cause}). ${adviceFor(error as ApiError, reason)}`)
}

function adviceFor({ status, response }: ApiError, reason: string): string {
  const headers = response?.headers ?? {}
  if (status === 429 || headers['x-ratelimit-remaining'] === '0' || /rate limit/i.test(reason)) {
    return `The rate limit is used up. Run the job again ${resetTime(headers)}, or ${MORE_HISTORY}.`
  }
  if (status === 401) return `Pass a valid 'token', or ${MORE_HISTORY}.`
  if (status === 403 || status === 404) {
    return `Check that it exists and that the token has the permission 'contents: read', or ${MORE_HISTORY}.`
  }
  return `Run the job again, or ${MORE_HISTORY}.`
}

function resetTime(headers: Record<string, string | undefined>): string {
  const reset = new Date(Number(headers['x-ratelimit-reset']) * 1000)
  return Number.isNaN(reset.getTime()) ? 'later' : `after ${reset.toISOString().slice(11, 16)} UTC`
}
