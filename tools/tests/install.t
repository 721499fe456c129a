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
ok "lintian finds no error in it" lintian --fail-on error "$BUILD/rubecheck_${version}_"*.deb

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
for file in bash-completion/completions/rubecheck zsh/site-functions/_rubecheck; do
    ok "$file is installed" cmp "$prefix/share/$file" "$ROOT/tools/package/completion.bash"
done

ok "the installed command unpacks its suite" "$prefix/bin/rubecheck" unpack copy
ok "whole" diff -r -x '*.new' copy/golden "$ROOT/golden"
echo mine >copy/cases/mine.yaml
run rubecheck unpack copy
is "unpack overwrites nothing" "$status $err $(<copy/cases/mine.yaml)" \
    "2 rubecheck: copy/cases is there already, and unpack overwrites nothing mine"
run rubecheck unpack
has "and needs a folder" "$status $err" "2 rubecheck: unpack needs one folder"

done_testing
