import { dependenciesOf, INSTALLED, overriddenPackages } from '../../analysis/packages/dependencies.js'
import { lockfileOf } from '../../analysis/packages/lockfile.js'
import { admitsVersion, isSemverRange } from '../../analysis/packages/ranges.js'
import { defineRule } from '../rule.js'

const OTHER_LOCKFILES = ['yarn.lock', 'pnpm-lock.yaml']

export const staleLockfile = defineRule({
  id: 'DEP-013',
  *project(project) {
    if (!project.reviewed.has('package.json') || OTHER_LOCKFILES.some(path => project.files.has(path))) return
    const lockfile = lockfileOf(project)
    if (!lockfile || lockfile.version < 2) return

    // Of a package that is listed in both sections, npm installs what `devDependencies` asks for.
    const entries = new Map(dependenciesOf(project, INSTALLED).map(entry => [entry.name, entry]))
    for (const { name, range, location } of entries.values()) {
      if (!isSemverRange(range) || overriddenPackages(project).has(name)) continue
      const locked = lockfile.get(name)
      if (!locked) {
        yield { at: location, message: `\`${name}\` is missing from \`package-lock.json\`, so \`npm ci\` fails.` }
      } else if (!locked.link && locked.version !== undefined && !admitsVersion(range, locked.version)) {
        const message = `\`package-lock.json\` has \`${name}\` at \`${locked.version}\`, outside \`${range}\`, so \`npm ci\` fails.`
        yield { at: location, message }
      }
    }
  }
})
