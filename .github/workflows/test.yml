name: Test
on: [push, pull_request]

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - uses: mamba-org/setup-micromamba@v2
        if: runner.os == 'Linux'
      - run: .ci/run
        if: runner.os == 'Linux'
      # With what the image has, such as pwsh, these are all that the tests call. A missing one fails by its name.
      - run: brew install fish just pnpm yarn go-task mise newt wget
        if: runner.os == 'macOS'
      - run: npm ci && npm test
        shell: bash
        if: runner.os != 'Linux'
      - run: npm run test:windows
        if: runner.os == 'Windows'
