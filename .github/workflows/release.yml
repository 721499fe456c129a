# A version tag makes a draft release. Nothing is published until a maintainer publishes it.
name: release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 30
    steps:
      # The archive keeps the source of current packages only, and the release must carry it.
      - run: apt-get update && apt-get upgrade --yes && apt-get install --yes git make
      - uses: actions/checkout@v6
      - run: tools/setup.sh build && make release
      - run: make check-static check-aarch64
      - name: The tag must name the version
        if: github.ref_type == 'tag'
        run: test "$(build/static/rubecheck --version)" = "rubecheck ${GITHUB_REF_NAME#v}"
      - uses: actions/upload-artifact@v7
        with:
          name: release
          path: build/release

  draft:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: release
      - run: sha256sum --check SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --draft --generate-notes -- *
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
