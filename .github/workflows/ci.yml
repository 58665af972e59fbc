name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  # In a container, because .ci/run installs Debian's packages as root.
  linux:
    strategy:
      fail-fast: false
      matrix:
        node: ["20.19", "24", "current"]
    runs-on: ubuntu-latest
    container:
      image: node:${{ matrix.node }}-bookworm
      # Tests wait for killed processes to be gone, so orphans must be reaped.
      options: --init
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: bash .ci/run

  # The slow tests need programs that .ci/run can install only on Debian.
  macos:
    strategy:
      fail-fast: false
      matrix:
        node: ["20.19", "24", "latest"]
    runs-on: macos-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - run: npm run check
      - run: npm test

  # The tests on a pty need a POSIX shell and stty, so Windows runs the rest, and plays the built package.
  windows:
    strategy:
      fail-fast: false
      matrix:
        node: ["20.19", "22", "24"]
    runs-on: windows-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - run: npm run check
      - run: npm test packages/core packages/render packages/filters packages/physics packages/ui apps
      - run: npm run build
      - run: node packages/cli/bin.js play platformer --headless --screenshot platformer.png
