# The npm package and the wheel install from their files, with no registry, and run the suite.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/../tap.sh"

version=$(rube --version | cut -d' ' -f2)
count=$(rubecheck list | wc -l)

echo '{"private": true, "scripts": {"test": "rubecheck run"}}' >package.json
export npm_config_cache=$PWD/cache npm_config_update_notifier=false
ok "npm installs the package" npm install --save-dev --offline --no-audit --ignore-scripts "$BUILD/rubecheck-$version.tgz"
is "npm test runs the suite" "$(PATH=${PATH#*:} npm test --silent | tail -n 1)" "$count cases: $count passed"
run node_modules/.bin/rubecheck run 'no such case'
is "the exit status comes through" "$status" 2

mkdir under-yarn
echo '{"private": true}' >under-yarn/package.json
touch under-yarn/yarn.lock
yarn() {
    (cd under-yarn && YARN_GLOBAL_FOLDER=$SCRATCH/yarn YARN_ENABLE_NETWORK=0 YARN_ENABLE_TELEMETRY=0 \
        "$BUILD/yarn/node_modules/.bin/yarn" "$@")
}
ok "Yarn 4 installs it" yarn add --dev "rubecheck@file:$BUILD/rubecheck-$version.tgz"
is "and runs the suite" "$(PATH=${PATH#*:} yarn rubecheck run | tail -n 1)" "$count cases: $count passed"

python3 -m venv venv
ok "pip installs the wheel" venv/bin/pip install --no-index --find-links "$BUILD" --only-binary :all: "rubecheck==$version"
is "its command runs the suite" "$(venv/bin/rubecheck run | tail -n 1)" "$count cases: $count passed"
ok "it is the single file" cmp venv/bin/rubecheck "$BUILD/static/rubecheck"

for readme in node_modules/rubecheck/README.md venv/lib/*/site-packages/rubecheck-*/METADATA; do
    has "${readme##*/} says what to run" "$(<"$readme")" 'rubecheck init'
    is "and links to no file" "$(grep -E '\]\([^:]*\)' "$readme")" ""
done

done_testing
