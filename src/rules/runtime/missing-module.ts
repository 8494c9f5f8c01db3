import { posix } from 'node:path'
import { isCaught } from '../../analysis/failures/caught.js'
import { reviewsModel } from '../../analysis/model/files.js'
import { modelOf } from '../../analysis/model/model.js'
import { hasFallback, isTypeOnly } from '../../analysis/modules/import-usage.js'
import { isMissingModule, nearestModule } from '../../analysis/modules/missing-files.js'
import { isServerCode } from '../../analysis/modules/server-code.js'
import type { Project } from '../../analysis/project.js'
import { importsIn, isRelative } from '../../analysis/syntax/imports.js'
import { defineRule } from '../rule.js'

export const missingModule = defineRule({
  id: 'RTE-020',
  *script(script, project) {
    for (const found of importsIn(script).filter(({ specifier }) => isRelative(specifier))) {
      const path = posix.join(posix.dirname(script.path), found.specifier.replace(/[?#].*/, ''))
      if (!isMissingModule(project, path) || isTypeOnly(found) || hasFallback(found)) continue
      if (!isServerCode(script) || isCaught(found.node)) continue
      yield {
        at: found.literal,
        message: `\`${found.specifier}\` matches no file, so the import fails${hint(project, path)}`
      }
    }
  },
  *project(project) {
    if (!reviewsModel(project)) return
    for (const service of modelOf(project).services.values()) {
      const impl = service.annotations.get('@impl')
      if (typeof impl?.value !== 'string') continue
      const paths = pathsMeantBy(project, impl.value, [service.location.path, impl.location.path])
      const [path] = paths
      if (path === undefined || !paths.every(each => isMissingModule(project, each))) continue
      yield {
        at: { ...impl.written.location, symbol: service.name },
        message: `The \`@impl\` of \`${service.name}\` matches no file, so the server does not start${hint(project, path)}`
      }
    }
  }
})

// Any other path may name a package.
function pathsMeantBy({ folders }: Project, impl: string, modelPaths: readonly string[]): string[] {
  if (impl.startsWith('./')) return modelPaths.map(path => posix.join(posix.dirname(path), impl))
  if (!impl.startsWith(`${folders.srv}/`) && !impl.startsWith('srv/')) return []
  // Where `srv/` is deployed as a project of its own, that folder is the root.
  return [posix.normalize(impl), posix.join(folders.srv, impl)]
}

function hint(project: Project, path: string): string {
  const file = nearestModule(project, path)
  return file === undefined ? '.' : `; did you mean \`${file}\`?`
}
