# The options of the check are in rubecheck.yaml.
name: rubecheck
on: [push, pull_request]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - name: Install the rubecheck that is committed here
        env:
          RELEASE: rubecheck-@VERSION@
        run: |
          mkdir -p "$RUNNER_TEMP/bin"
          if [ -f "$RELEASE-linux-x86_64" ]; then
            install "$RELEASE-linux-x86_64" "$RUNNER_TEMP/bin/rubecheck"
          elif [ -f "$RELEASE.tgz" ]; then
            npm install --global --offline --prefix "$RUNNER_TEMP" "./$RELEASE.tgz"
          else
            echo "::error::Commit $RELEASE-linux-x86_64 or $RELEASE.tgz, as README.md says."
            exit 1
          fi
          echo "$RUNNER_TEMP/bin" >>"$GITHUB_PATH"
      - run: "@BUILD@"
      - run: rubecheck run
