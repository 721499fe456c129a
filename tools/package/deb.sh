#!/usr/bin/env bash
# Builds $BUILD/rubecheck_VERSION_ARCH.deb from the built commands. It needs Debian's dpkg-dev.
set -euo pipefail
umask 022
if ! command -v dpkg-shlibdeps >/dev/null; then
    echo "make deb needs dpkg-shlibdeps, from Debian's dpkg-dev" >&2
    exit 2
fi
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
tree=$work/tree
DESTDIR=$tree PREFIX=/usr tools/package/install.sh install >/dev/null
rm "$tree/usr/share/rubecheck/manifest"
mv "$tree/usr/share/doc/rubecheck/LICENSE" "$tree/usr/share/doc/rubecheck/copyright"
strip "$tree"/usr/bin/*
strip --strip-debug "$tree/usr/lib/librube.a"
mv "$tree"/usr/share/zsh/{site-functions,vendor-completions}
maintainer=${MAINTAINER:-The rubecheck contributors <rubecheck@example.org>}
cat >"$tree/usr/share/doc/rubecheck/changelog" <<END
rubecheck ($VERSION) unstable; urgency=medium

  * Release $VERSION.

 -- $maintainer  $(date --utc --rfc-email --date="@${SOURCE_DATE_EPOCH:-$(date +%s)}")
END
gzip -9n "$tree"/usr/share/man/man1/* "$tree/usr/share/doc/rubecheck/changelog"
mkdir -p "$tree/usr/share/lintian/overrides"
cat >"$tree/usr/share/lintian/overrides/rubecheck" <<END
# These cases test bytes that are not UTF-8.
rubecheck: national-encoding [usr/share/rubecheck/cases/*]
END

# dpkg-shlibdeps insists on a source tree around it.
mkdir "$work/debian" "$tree/DEBIAN"
: >"$work/debian/control"
depends=$(cd "$work" && dpkg-shlibdeps --warnings=0 -O tree/usr/bin/*)
architecture=$(dpkg --print-architecture)
cat >"$tree/DEBIAN/control" <<END
Package: rubecheck
Version: $VERSION
Architecture: $architecture
Maintainer: $maintainer
Installed-Size: $(du -sk --apparent-size "$tree/usr" | cut -f1)
Depends: ${depends#shlibs:Depends=}
Section: devel
Priority: optional
Description: conformance suite and interpreters for RUBE, RUBE II and CUBE
 Checks an implementation frame by frame against goldens recorded from the
 original interpreters, and names the rule at fault when it differs.
END
dpkg-deb --root-owner-group -Zgzip --build "$tree" "$BUILD/rubecheck_${VERSION}_$architecture.deb"
