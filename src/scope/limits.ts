import { groupBy } from '../analysis/fact.js'
import { ReviewError } from '../review-error.js'

const MAX_FILES = 20_000

export function oversized(path: string): ReviewError {
  return new ReviewError(
    `${path} is larger than 10 MB, the limit for a file. To leave it out, list it under "exclude" in .cap-review.yml.`
  )
}

export function checkFileCount(paths: readonly string[]): void {
  if (paths.length <= MAX_FILES) return
  const byFolder = groupBy(paths, path => path.split('/').slice(0, -1).slice(0, 2).join('/'))
  const [folder, files] = [...byFolder].reduce((fullest, next) => (next[1].length > fullest[1].length ? next : fullest))
  throw new ReviewError(
    `${paths.length} files are in scope, and the limit is 20,000. ${folder}/ holds ${files.length} of them. ` +
      'To leave a folder out, list it under "exclude" in .cap-review.yml.'
  )
}
