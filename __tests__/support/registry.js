// A loopback npm registry that holds the CDS compiler alone.
import fs from 'node:fs'
import path from 'node:path'
import { ROOT, run } from './cli.js'
import { send, serve } from './loopback.js'
import { scratch } from './repository.js'

const NAME = '@sap/cds-compiler'
const { version } = JSON.parse(fs.readFileSync(path.join(ROOT, 'node_modules', NAME, 'package.json'), 'utf8'))

/** The published tarball, which `npm ci` has left in npm's cache. */
export async function compilerTarball() {
  const folder = scratch()
  const { code, stderr } = await run('npm', ['pack', '--prefer-offline', `${NAME}@${version}`], { cwd: folder })
  if (code !== 0) throw new Error(stderr)
  return fs.readFileSync(path.join(folder, fs.readdirSync(folder)[0]))
}

/** `env` sends npm here, with an empty cache. */
export async function startRegistry(tarball) {
  const requests = []
  const { url } = await serve((request, response) => {
    const name = decodeURIComponent(request.url.slice(1))
    requests.push(name)
    if (name.endsWith('.tgz')) return send(response, { body: tarball })
    if (name !== NAME) return send(response, { status: 404 })
    const manifest = { name, version, dist: { tarball: `${url}/${name}/-/cds-compiler-${version}.tgz` } }
    send(response, { body: { name, 'dist-tags': { latest: version }, versions: { [version]: manifest } } })
  })
  return {
    url,
    requests,
    env: { npm_config_registry: url, npm_config_cache: scratch(), npm_config_fetch_retries: '0' }
  }
}
