name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:
    inputs:
      tier:
        description: '`all` for the whole breadth, with new seeds'
        type: string
        default: sample

permissions:
  contents: read

jobs:
  ci:
    strategy:
      fail-fast: false
      matrix:
        part: [lint, quick, 1/4, 2/4, 3/4, 4/4]
    runs-on: ubuntu-latest
    timeout-minutes: ${{ inputs.tier == 'all' && 60 || 20 }}
    container:
      image: node:20-bookworm
      # The sanitizer runs turn off address randomisation, which the default profile forbids.
      options: --security-opt seccomp=unconfined
    env:
      TIER: ${{ inputs.tier }}
    steps:
      - uses: actions/checkout@v6
        with:
          # The deliberate faults of a package all run if one of the last three commits changed it.
          fetch-depth: 4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      # The compiled C and the test tools have stamps of their own, so a stale one is made again.
      - uses: actions/cache@v5
        with:
          path: |
            ~/.npm
            .cache/kits
            .cache/objects
          key: ${{ matrix.part }}-${{ hashFiles('package-lock.json', 'packages/**/*.c', 'packages/**/*.h', 'test/slow/*') }}
          restore-keys: ${{ matrix.part }}-
      - if: inputs.tier == 'all'
        run: echo "SEED=$GITHUB_RUN_NUMBER" >> "$GITHUB_ENV"
      - run: bash .ci/run ${{ matrix.part }}
