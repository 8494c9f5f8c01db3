// A loopback stand-in for GitHub's REST API that answers from a real git repository.
import { execFileSync } from 'node:child_process'
import { send, serve } from './loopback.js'

export const REPOSITORY = 'acme/shop'
export const TOKEN = 'token-of-the-run'
// As on GitHub Enterprise Server, the API lies below a path.
const ROUTE = new RegExp(`^/api/v3/repos/${REPOSITORY}/(commits|compare|git/commits|git/trees|git/blobs|tarball)/(.+)$`)

const failure = (status, message) => ({ status, body: { message } })

/**
 * `treeLimit` is the number of entries past which a recursive listing is truncated.
 * `intercept(call)` may answer instead, with `{ status, headers, body }`.
 * The result's `calls` lists each request that counts against the rate limit, as `{ kind, name }`.
 */
export async function startGitHubApi(folder, { treeLimit = Infinity, intercept } = {}) {
  const bytes = (...args) => execFileSync('git', args, { cwd: folder, stdio: 'pipe', maxBuffer: 1 << 28 })
  const text = (...args) => bytes(...args).toString()
  const commitOf = ref => text('rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`).trim()

  const routes = {
    commits: ref => ({ body: { sha: commitOf(ref) } }),
    compare(range) {
      const [base, head] = range.split('...').map(commitOf)
      try {
        return { body: { merge_base_commit: { sha: text('merge-base', base, head).trim() } } }
      } catch {
        return failure(404, `No common ancestor between ${base} and ${head}.`)
      }
    },
    'git/commits': id => ({ body: { sha: id, tree: { sha: text('rev-parse', `${id}^{tree}`).trim() } } }),
    'git/trees'(id, query) {
      const recursive = query.has('recursive')
      const lines = text('ls-tree', '-z', '--long', ...(recursive ? ['-r', '-t'] : []), id).split('\0')
      const tree = lines.filter(Boolean).map(entryOf)
      const truncated = recursive && tree.length > treeLimit
      return { body: { truncated, tree: truncated ? tree.slice(0, treeLimit) : tree } }
    },
    'git/blobs'(id) {
      const content = bytes('cat-file', 'blob', id).toString('base64')
      return { body: { encoding: 'base64', content: content.replace(/.{60}/g, '$&\n') } }
    },
    tarball: ref => ({ status: 302, headers: { location: `/codeload/${commitOf(ref)}` } })
  }

  const calls = []
  function answer(request) {
    const { pathname, searchParams } = new URL(request.url, url)
    if (pathname.startsWith('/codeload/')) {
      return { body: bytes('archive', '--format=tar.gz', '--prefix=acme-shop-1234567/', pathname.split('/')[2]) }
    }
    const [, kind, name] = ROUTE.exec(decodeURIComponent(pathname)) ?? []
    calls.push({ kind, name })
    if (request.headers.authorization !== `token ${TOKEN}`) return failure(401, 'Bad credentials')
    try {
      return intercept?.({ kind, name }) ?? routes[kind](name, searchParams)
    } catch {
      return kind === 'commits' ? failure(422, `No commit found for SHA: ${name}`) : failure(404, 'Not Found')
    }
  }

  const { url, port } = await serve((request, response) => send(response, answer(request)))
  return { url: `${url}/api/v3`, port, calls }
}

function entryOf(line) {
  const [, mode, type, sha, size, path] = /^(\d+) (\w+) (\w+) +(\S+)\t(.*)$/s.exec(line)
  return { path, mode, type, sha, ...(type === 'blob' && { size: Number(size) }) }
}
