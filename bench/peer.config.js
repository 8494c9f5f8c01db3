// What `cds lint` runs: ESLint with CAP's recommended settings and its plugin's rules for CDS and JavaScript.
import cds from '@sap/cds/eslint.config.mjs'
import plugin from '@sap/eslint-plugin-cds'

// The TypeScript parser is slow to load, so only a project that needs it pays for it.
const typescript = process.argv.some(argument => argument.endsWith('.ts'))
  ? [{ files: ['**/*.ts'], languageOptions: { parser: (await import('typescript-eslint')).parser } }]
  : []

export default [...cds.recommended, plugin.configs.recommended, plugin.configs.js.recommended, ...typescript]
