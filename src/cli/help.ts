export const HELP = `Reviews changes to an SAP CAP Node.js project and writes CAP-CODE-REVIEW.md.

Usage:
  cap-review [options]                  the default branch...HEAD, plus uncommitted changes
  cap-review [options] <base>..<head>   two refs; also <base>...<head>, <base> <head>, <base> vs <head>
  cap-review [options] <path>...        files or folders; "." is the whole project

Options:
  -C <dir>            the project's root (default: the current folder); paths are relative to it
  --fail-on <level>   critical (default), high, medium, low or none
  --only-new          gate on the findings that the change introduces
  --profile <name>    default or strict
  --json <file>       also write the findings as JSON
  --sarif <file>      also write the findings as SARIF 2.1.0
  --explain <rule>    print a rule's reference entry
  --list-rules        print every rule
  --help, --version

Exit code:
  0  passed, or nothing to review
  1  the gate failed
  2  refused or broken
`
