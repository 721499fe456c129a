# Installed from the source archive, a Debian package or a clone, it works with the checkout gone.
# shellcheck source=tools/tests/tap.sh
source "$(dirname "$0")/tap.sh"

version=$(rube --version | cut -d' ' -f2)
# Both targets only read the build, and write their package into it.
ok "make dist and make deb" make_in_checkout dist deb

passes_from_anywhere() { (cd / && "$1/bin/rubecheck" run) | tail -n 1 | grep -E '^([0-9]+) cases: \1 passed$'; }

dpkg-deb --extract "$BUILD/rubecheck_${version}_"*.deb unpacked
ok "the Debian package passes its suite" passes_from_anywhere "$PWD/unpacked/usr"
has "it depends on its libraries" "$(dpkg-deb --field "$BUILD/rubecheck_${version}_"*.deb Depends)" libyaml

tar -xzf "$BUILD/rubecheck-$version.tar.gz"
git -C "rubecheck-$version" init -q
git -C "rubecheck-$version" add -A
git -C "rubecheck-$version" -c user.name=test -c user.email=test@example.invalid commit -qm source
git -c core.autocrlf=true clone -q "file://$PWD/rubecheck-$version" clone
prefix="$PWD/a préfixe"
in_clone() { make -s -C clone -j"$(nproc)" CC=clang CFLAGS=-O0 "$@"; }
ok "a clone of the archive builds and installs" in_clone install PREFIX="$prefix"
ok "in its own folder" test -x clone/build/rubecheck
ok "DESTDIR is put before PREFIX" in_clone install DESTDIR="$PWD/staged" PREFIX=/opt/rube
is "and is not written into the files" "$(head -n 1 staged/opt/rube/lib/pkgconfig/rube.pc)" prefix=/opt/rube
echo mine >staged/opt/rube/share/rubecheck/golden/mine.trace
in_clone uninstall DESTDIR="$PWD/staged" PREFIX=/opt/rube
is "uninstall removes what was installed, and no more" "$(find staged -type f)" \
    staged/opt/rube/share/rubecheck/golden/mine.trace
rm -rf clone "rubecheck-$version"

ok "the installed suite passes" passes_from_anywhere "$prefix"
for command in rubecheck rube klik cube; do
    is "$command --version" "$("$prefix/bin/$command" --version)" "$command $version"
    run man --warnings -l "$prefix/share/man/man1/$command.1"
    has "$command's man page has an example" "$out" Example
    is "and is sound roff" "$err" ""
done

echo '#include <rube.h>
int main(void) { return rube_language_describe(RUBE_LANGUAGE_CUBE)->is_grid; }' >user.c
link_user() { PKG_CONFIG_PATH=$prefix/lib/pkgconfig pkg-config --cflags --libs rube | xargs cc user.c && ./a.out; }
ok "a program links through pkg-config" link_user
is "the library exports only its public names" \
    "$(nm --extern-only --defined-only --just-symbols "$prefix/lib/librube.a" | grep -v '^rube_\|^$\|:$')" ""

# shellcheck source=tools/package/completion.bash
source "$prefix/share/bash-completion/completions/rubecheck"
completed() {
    COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
    _rubecheck
    echo "${COMPREPLY[*]}"
}
is "completion of a subcommand" "$(completed rubecheck rec)" record
is "of its options" "$(completed rubecheck run --ju)" --junit
is "of a case" "$(completed rubecheck run rube/modern/bom)" rube/modern/bom-is-dropped
is "of a quirk" "$(completed rube --no-quirk spare-r)" spare-row

done_testing
