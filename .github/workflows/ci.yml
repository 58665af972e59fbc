name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest]
        node: ["20.19", "24", "latest"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - run: bash .ci/run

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
