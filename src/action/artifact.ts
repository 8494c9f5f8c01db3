import { randomBytes } from 'node:crypto'
import { dirname } from 'node:path'
import { messageOf } from '../review-error.js'
import { artifactUrl } from './links.js'
import * as log from './log.js'
import type { Runner } from './runner.js'

const NUMBERED_SUFFIXES = [2, 3, 4, 5]

/** Uploads the report and returns its URL. A failure is logged and leaves the verdict as it is. */
export async function uploadReport(reportPath: string, name: string, runner: Runner): Promise<string | undefined> {
  try {
    if (!isEnterpriseServer(runner.serverUrl)) return artifactUrl(runner, await uploadUnderFreeName(reportPath, name))
    log.notice(
      'The report was not uploaded, because the artifact client does not support GitHub Enterprise Server. ' +
        "Set 'upload-artifact: false' and pass the output 'report-path' to actions/upload-artifact@v3."
    )
  } catch (error) {
    log.warning(
      `The artifact was not uploaded: ${messageOf(error)}\nThe output 'report-path' says where the report is.`
    )
  }
  return undefined
}

// The client's own test. Asking it first spares the user its warning, which advises to try again.
function isEnterpriseServer(serverUrl: string): boolean {
  const { hostname } = new URL(serverUrl)
  return hostname !== 'github.com' && !hostname.endsWith('.ghe.com') && !hostname.endsWith('.localhost')
}

// Jobs of one run share the names, so looking for a free one first would be a race.
async function uploadUnderFreeName(file: string, name: string): Promise<number> {
  for (const candidate of [name, ...NUMBERED_SUFFIXES.map(suffix => `${name}-${suffix}`)]) {
    try {
      return await upload(file, candidate)
    } catch (error) {
      if (!messageOf(error).includes('(409) Conflict')) throw error
    }
  }
  return upload(file, `${name}-${randomBytes(4).toString('hex')}`)
}

async function upload(file: string, name: string): Promise<number> {
  const { default: client } = await import('@actions/artifact')
  const { id } = await client.uploadArtifact(name, [file], dirname(file))
  if (id === undefined) throw new Error('the service returned no id')
  return id
}
