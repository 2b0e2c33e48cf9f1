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
        if: runner.os != 'Windows'
      - run: .ci/run
        if: runner.os == 'Linux'
      - name: Install what the tests call
        if: runner.os == 'macOS'
        # The runners come last on the PATH, since pnpm brings a Node of its own.
        run: |
          brew install fish newt wget
          micromamba create -y -q -p "$RUNNER_TEMP/runners" -c conda-forge 'just>=1.46' pnpm yarn go-task mise powershell
          echo "PATH=$PATH:$RUNNER_TEMP/runners/bin" >> "$GITHUB_ENV"
      - run: npm ci && npm test
        shell: bash
        if: runner.os != 'Linux'
      - run: npm run test:windows
        if: runner.os == 'Windows'
