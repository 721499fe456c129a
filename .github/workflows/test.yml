name: test

on:
  push:
    branches: ['**']
  pull_request:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v6
      - run: make test

  macos:
    runs-on: macos-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - run: brew install pkgconf glib libyaml jansson cmocka check
      - name: Build and install with the system's own make, shell and tools
        run: make run && make install PREFIX="$RUNNER_TEMP/installed"
      - name: The tests are written for bash 5 and GNU's tools
        run: |
          gnu=(coreutils findutils gnu-sed grep)
          brew install bash diffutils jq parallel tmux "${gnu[@]}"
          for name in "${gnu[@]}"; do echo "$(brew --prefix "$name")/libexec/gnubin"; done >>"$GITHUB_PATH"
      - run: /usr/bin/python3 -m pip install --user pyyaml
      - run: make test
