import { encodePath } from '../report/plain-text.js'
import type { ReviewRequest } from '../request.js'
import { joinPaths } from '../source/paths.js'
import type { Runner } from './runner.js'

/** Where the report's locations and references lead. */
export function reportLinks(runner: Runner, headCommit: string, prefix: string): ReviewRequest['links'] {
  const { serverUrl, repository, action } = runner
  return {
    source: repository && folderUrl(serverUrl, `${repository}/blob/${headCommit}/${prefix}`),
    references: action && folderUrl(serverUrl, `${action.repository}/blob/${action.ref}`)
  }
}

export function artifactUrl({ serverUrl, repository, runId }: Runner, id: number): string {
  return `${serverUrl}/${repository}/actions/runs/${runId}/artifacts/${id}`
}

function folderUrl(serverUrl: string, path: string): string {
  return `${serverUrl}/${encodePath(joinPaths(path))}/`
}
