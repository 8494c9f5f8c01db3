name: CAP code review
description: Reviews changes to a SAP CAP Node.js project and fails on Critical findings.
branding:
  icon: shield
  color: blue

inputs:
  base:
    description: The branch, tag or commit that the change is compared with. By default it comes from the event.
  head:
    description: The branch, tag or commit to review. By default it comes from the event.
  files:
    description: Review these files or folders instead of a change, one path a line, relative to working-directory. "." is the whole project.
  working-directory:
    description: The folder of the CAP project, relative to the workspace.
    default: .
  fail-on:
    description: The lowest severity that fails the step (critical, high, medium, low or none).
    default: critical
  only-new:
    description: Fail only on findings that the change introduces.
    default: 'false'
  profile:
    description: The set of rules (default or strict). Overrides .cap-review.yml.
  json-file:
    description: Also write the findings as JSON to this file, relative to working-directory.
  sarif-file:
    description: Also write the findings as SARIF 2.1.0 to this file, relative to working-directory.
  annotations:
    description: Mark findings on the pull request's diff, worst first.
    default: 'false'
  upload-artifact:
    description: Upload CAP-CODE-REVIEW.md as an artifact of the run.
    default: 'true'
  artifact-name:
    description: The name of the artifact. A name that is taken gets a suffix.
    default: cap-code-review
  token:
    description: Reads the history that the checkout lacks. Permission to read contents is enough.
    default: ${{ github.token }}

outputs:
  critical:
    description: The number of Critical findings.
  high:
    description: The number of High findings.
  medium:
    description: The number of Medium findings.
  low:
    description: The number of Low findings.
  total:
    description: The number of all findings.
  report-path:
    description: The absolute path of CAP-CODE-REVIEW.md. Empty when there is no report.
  artifact-url:
    description: Where to download the report. Empty when nothing was uploaded.
  result:
    description: passed, failed (the gate), no-changes (nothing to review) or refused (no review took place).

runs:
  using: node24
  main: dist/action.js
