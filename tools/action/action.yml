name: rubecheck
description: Check an implementation of RUBE, RUBE II or CUBE against the conformance suite.

inputs:
  impl:
    description: The command that runs the implementation. It is not given to a shell.
      It may be left out if rubecheck.yaml names it.
  binary:
    description: The path of a built rubecheck, such as the single file. Without it, one is built.
  adapter:
    description: How to read it (trace, batch, rube-c, output, klik or cube-py).
  language:
    description: rube, rube2 or cube. The default is the adapter's.
  dialect:
    description: legacy (the default), modern or manual.
  quirk:
    description: Quirks to add to the dialect, one on each line.
  no-quirk:
    description: Quirks to take from the dialect, one on each line.
  no-rule:
    description: Rules to take from the dialect, one on each line.
  unbounded:
    description: If true, the reference's playfield has no edges.
  reference:
    description: The command of another implementation, to hold this one to.
  reference-adapter:
    description: How to read that one. The default is the adapter.
  max-size:
    description: WxH, to leave out the programs that need a larger playfield.
  select:
    description: Ids or globs of the cases to run, one on each line.
  tag:
    description: Only the cases with one of these tags, one on each line.
  exclude:
    description: Ids or globs of the cases to leave out, one on each line.
  exclude-tag:
    description: Leave out the cases with one of these tags, one on each line.
  cases:
    description: A folder of your own cases, in place of the bundled suite.
  golden:
    description: The folder of their goldens.
  shard:
    description: I/N, to run one part of the suite in each job of a matrix.
  timeout:
    description: The seconds allowed for each case.
  repeat:
    description: How many times to run each case, to find answers that vary.
  expect-fail:
    description: A file that lists the failures that are known.
  name:
    description: What the reports call the implementation.
  json:
    description: Where to write a JSON report.
  junit:
    description: Where to write a JUnit report.
  tap:
    description: Where to write a TAP report.
  html:
    description: Where to write a page that plays each failure.
  badge:
    description: Where to write an SVG with the score.

outputs:
  rubecheck:
    description: The path of the command, for later steps.
    value: ${{ steps.check.outputs.rubecheck }}

runs:
  using: composite
  steps:
    # The inputs go through the environment, so that none is ever read as shell code.
    - id: check
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/run.sh"
      env:
        INPUT_IMPL: ${{ inputs.impl }}
        INPUT_BINARY: ${{ inputs.binary }}
        INPUT_ADAPTER: ${{ inputs.adapter }}
        INPUT_LANGUAGE: ${{ inputs.language }}
        INPUT_DIALECT: ${{ inputs.dialect }}
        INPUT_QUIRK: ${{ inputs.quirk }}
        INPUT_NO_QUIRK: ${{ inputs.no-quirk }}
        INPUT_NO_RULE: ${{ inputs.no-rule }}
        INPUT_UNBOUNDED: ${{ inputs.unbounded }}
        INPUT_REFERENCE: ${{ inputs.reference }}
        INPUT_REFERENCE_ADAPTER: ${{ inputs.reference-adapter }}
        INPUT_MAX_SIZE: ${{ inputs.max-size }}
        INPUT_SELECT: ${{ inputs.select }}
        INPUT_TAG: ${{ inputs.tag }}
        INPUT_EXCLUDE: ${{ inputs.exclude }}
        INPUT_EXCLUDE_TAG: ${{ inputs.exclude-tag }}
        INPUT_CASES: ${{ inputs.cases }}
        INPUT_GOLDEN: ${{ inputs.golden }}
        INPUT_SHARD: ${{ inputs.shard }}
        INPUT_TIMEOUT: ${{ inputs.timeout }}
        INPUT_REPEAT: ${{ inputs.repeat }}
        INPUT_EXPECT_FAIL: ${{ inputs.expect-fail }}
        INPUT_NAME: ${{ inputs.name }}
        INPUT_JSON: ${{ inputs.json }}
        INPUT_JUNIT: ${{ inputs.junit }}
        INPUT_TAP: ${{ inputs.tap }}
        INPUT_HTML: ${{ inputs.html }}
        INPUT_BADGE: ${{ inputs.badge }}
