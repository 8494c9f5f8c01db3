// A small project without Critical findings, and handlers that add one, for tests of the pipeline.
import { CAP_PACKAGE } from './repository.js'

export const MODEL = `@requires: 'authenticated-user'
service Cat {
  function search(q : String) returns String;
  function find(q : String) returns String;
}
`

export const SHOP = { 'package.json': CAP_PACKAGE, 'srv/cat.cds': MODEL }

/** One line that SEC-001 reports. */
export const INJECTION = "await cds.db.run(`SELECT * FROM T WHERE a = '${req.data.q}'`)"

/** A handler of four lines, or more. The first of its `lines` is the second. */
export const on = (event, ...lines) =>
  [`  srv.on('${event}', async req => {`, ...lines.map(line => `    ${line}`), "    return ''", '  })'].join('\n')

/** A handler file. Its first handler starts on line 3. */
export const implementation = (...handlers) =>
  ["const cds = require('@sap/cds')", 'module.exports = cds.service.impl(srv => {', ...handlers, '})', ''].join('\n')

/** It has SEC-001 on line 4. */
export const UNSAFE = implementation(on('search', INJECTION))
export const SAFE = implementation(on('search', 'await cds.db.run(SELECT.one.from(req.data.q ? `A` : `B`))'))

export const injections = json => json.findings.filter(finding => finding.rule === 'SEC-001')
export const places = findings => findings.map(({ path, line }) => `${path}:${line}`)
export const reasons = json => Object.fromEntries(json.skipped.map(({ path, reason }) => [path, reason]))
