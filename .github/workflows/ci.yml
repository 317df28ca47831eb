name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  ci:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's packages. Ubuntu's own chromium is a snap, which cannot read the tests' files in /tmp.
    container:
      image: node:20-bookworm
      # The tests of signals need an init process to reap orphans.
      options: --init
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      # With dotnet on PATH, .ci/run installs PowerShell and tests its completion.
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      # The checkout belongs to the runner's user, and the container runs as root.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run
