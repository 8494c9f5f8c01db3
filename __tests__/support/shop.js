// The smallest CAP project, and a change to it with one Critical finding.
import { CAP_PACKAGE } from './repository.js'

export const SOUND = `module.exports = srv => {
  srv.on('search', () => [])
}
`

export const INJECTION = `const cds = require('@sap/cds')
module.exports = srv => {
  srv.on('search', req => cds.db.run(\`SELECT * FROM Books WHERE title = '\${req.data.text}'\`))
}
`

export const SHOP = {
  'package.json': CAP_PACKAGE,
  'srv/shop.cds': "@requires: 'authenticated-user'\nservice Shop { function search(text : String) returns String; }\n",
  'srv/shop.js': SOUND
}

export const DEFECT = { 'srv/shop.js': INJECTION }

/** The same files in a subfolder. */
export const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([file, content]) => [`${folder}/${file}`, content]))
