// The case format is described in docs/architecture.md.
import { CAP_PACKAGE } from './repository.js'

const MARK = /[ \t]*\/\/! ([A-Z0-9]+-\d+(?:[ ,]+[A-Z0-9]+-\d+)*)[ \t]*$/
// A case writes `«»` inside an invented secret, so that no scanner takes the file for a leak.
const SEAM = /«»/g

export function parseCase(text) {
  const [header, ...sections] = text.replace(SEAM, '').split(/^-- (.+) --\n/m)
  const field = name => header.match(new RegExp(`^${name}: *(.+)$`, 'm'))?.[1].trim()
  const parsed = { rules: field('rules').split(/[ ,]+/), profile: field('profile'), base: {}, head: {}, marks: [] }
  for (let i = 0; i < sections.length; i += 2) {
    const [, kind, path] = sections[i].match(/^(?:(base|delete):)?(.+)$/)
    const lines = sections[i + 1].split('\n').map((line, index) => {
      for (const rule of line.match(MARK)?.[1].split(/[ ,]+/) ?? []) parsed.marks.push({ rule, path, line: index + 1 })
      return line.replace(MARK, '')
    })
    parsed[kind === 'base' ? 'base' : 'head'][path] = kind === 'delete' ? null : lines.join('\n')
  }
  if (!('package.json' in parsed.base) && !('package.json' in parsed.head)) parsed.base['package.json'] = CAP_PACKAGE
  return parsed
}

const covers = (finding, mark) =>
  finding.rule === mark.rule &&
  finding.path === mark.path &&
  finding.line <= mark.line &&
  mark.line <= Math.min(finding.endLine, finding.line + 9)

/** A line for each mark that no finding covers, and for each finding of a judged rule that covers no mark. */
export function mismatches({ rules, marks }, findings) {
  const judged = findings.filter(finding => rules.includes(finding.rule))
  const missed = marks.filter(mark => !judged.some(finding => covers(finding, mark)))
  const wrong = judged.filter(finding => !marks.some(mark => covers(finding, mark)))
  return [
    ...missed.map(({ rule, path, line }) => `missed ${rule} at ${path}:${line}`),
    ...wrong.map(({ rule, path, line, message }) => `false ${rule} at ${path}:${line}: ${message}`)
  ]
}
