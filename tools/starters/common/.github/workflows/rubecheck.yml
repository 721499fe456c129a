# It needs rubecheck's repository as a submodule named rubecheck. The options are in rubecheck.yaml.
name: rubecheck
on: [push, pull_request]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          submodules: true
      - run: @BUILD@
      - uses: ./rubecheck/tools/action
