name: Review the demo project

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  review:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: review
        uses: ./
        continue-on-error: true
        with:
          working-directory: __tests__/demo
          files: .
          artifact-name: demo-review-${{ matrix.os }}
      - name: The planted defects fail the gate, and the report is delivered
        shell: bash
        env:
          OUTCOME: ${{ steps.review.outcome }}
          RESULT: ${{ steps.review.outputs.result }}
          CRITICAL: ${{ steps.review.outputs.critical }}
          REPORT: ${{ steps.review.outputs.report-path }}
          ARTIFACT: ${{ steps.review.outputs.artifact-url }}
        run: |
          test "$OUTCOME" = failure
          test "$RESULT" = failed
          test "$CRITICAL" -gt 0
          test -s "$REPORT"
          test -n "$ARTIFACT"
