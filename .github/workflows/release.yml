name: Release

on:
  release:
    types: [released]

permissions:
  contents: read

concurrency: release

jobs:
  checks:
    uses: ./.github/workflows/ci.yml

  move-major-tag:
    needs: checks
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    env:
      TAG: ${{ github.event.release.tag_name }}
    steps:
      - uses: actions/checkout@v7
      - name: The tag names the version in package.json
        run: test "$TAG" = "v$(jq -r .version package.json)"
      - name: Point the major tag, such as v1, at this release
        run: git push --force origin "HEAD:refs/tags/${TAG%%.*}"
