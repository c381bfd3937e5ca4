name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml
    with:
      tier: all

  pack:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v6
      - run: test "v$(node -p 'require("./lerna.json").version')" = "$GITHUB_REF_NAME"
      - run: apt-get update && apt-get install -y --no-install-recommends clang lld
      - run: npm run pack -- --release
      - uses: actions/upload-artifact@v7
        with:
          name: tarballs
          path: tarballs

  # One real machine for each prebuilt binary.
  test:
    needs: pack
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, ubuntu-24.04-arm, macos-15-intel, macos-15, windows-2025]
        node: [20, 24]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
      - uses: actions/download-artifact@v8
        with:
          name: tarballs
          path: tarballs
      - run: npm ci --ignore-scripts
      - run: node --import tsx tools/commands/test-packed.ts
        env:
          TEST_TIER: all

  publish:
    needs: [ci, test]
    runs-on: ubuntu-latest
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - uses: actions/download-artifact@v8
        with:
          name: tarballs
          path: tarballs
      - run: npm ci --ignore-scripts
      # Trusted publishing: lerna trades the job's identity for a token that lasts for this one publish.
      # It adds provenance by itself if the repository is public, and a private one cannot give any.
      - run: node --import tsx tools/commands/publish.ts
