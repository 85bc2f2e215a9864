name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  test:
    name: Node ${{ matrix.node }}
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      # The test on SvelteKit 3 needs Node 22, whichever Node runs the rest.
      - uses: actions/setup-node@v7
        with:
          node-version: 22
      - run: echo "NODE_22_PATH=$(command -v node)" >> "$GITHUB_ENV"
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
          cache: npm
          cache-dependency-path: '**/package-lock.json'
      - name: Install the npm that wrote the lock files
        run: npm install --global npm@11
      - name: Check that every package supports this Node
        run: |
          for folder in . bench deploy tests/adapters; do
            (cd "$folder" && npm ci --dry-run --engine-strict --ignore-scripts > /dev/null)
          done
      - run: .ci/run
