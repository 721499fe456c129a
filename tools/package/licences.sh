#!/usr/bin/env bash
# licences.sh PACKAGE...: writes what the single file's --licences shows, from the Debian packages
# that are linked into it. They are installed, or else unpacked in $SYSROOT.
set -euo pipefail
if [[ ! -f /etc/debian_version ]]; then
    echo "The licences of the libraries are taken from Debian's packages. On another system," \
        "gather them in a file, and name it with LICENCES=FILE." >&2
    exit 2
fi

# shellcheck disable=SC2016
source_of() {
    local format='${source:Package}=${source:Version}'
    if [[ -n $SYSROOT ]]; then
        dpkg-deb --show --showformat="$format" "$SYSROOT/debs/$1_"*.deb
    else
        dpkg-query --show --showformat="$format" "$1:$(dpkg --print-architecture)"
    fi
}

section() { printf '\n======== %s\n\n' "$1" && cat "$2"; }

echo "This file holds rubecheck $VERSION, and libraries built from these Debian source packages:"
echo
for package in "$@"; do echo "  source: $(source_of "$package")"; done
cat <<END

It also holds parts of GCC's run-time library, under the GCC Runtime Library Exception.

glibc and GLib are under the GNU Lesser General Public License, version 2.1 or later, whose text
is at the end. You may change them and link rubecheck with your versions, and you may modify and
reverse-engineer this file. A release has all that you need for that, beside this file:

  rubecheck-$VERSION.tar.gz        the source of rubecheck; see docs/installing.md in it
  rubecheck-$VERSION-libraries.tar the source of glibc and GLib, in the versions above

Whoever passes this file on must offer those two with it.
END
section rubecheck LICENSE
for package in "$@"; do
    section "$(source_of "$package")" "$SYSROOT/usr/share/doc/$package/copyright"
done
section 'GNU Lesser General Public License' /usr/share/common-licenses/LGPL-2.1
