import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** The folder with `references/` and `templates/`: the parent of both `src/` and `dist/`. */
export const PACKAGE_ROOT: string = join(dirname(fileURLToPath(import.meta.url)), '..')
