#!/usr/bin/env bash
# musl.sh DIR: builds the harness's libraries for musl, since Debian has them only for glibc.
# They are for testing, so they are built from the release's own sources, and without optimising.
set -euo pipefail
mkdir -p "$1"/{include,lib/pkgconfig}
root=$(realpath "$1")
work=$(mktemp -d)
trap 'status=$?; ((status == 0)) || tail -n 40 "$work/log" >&2; rm -rf "$work"' EXIT
: >"$work/log"

tools/make/debian.sh source "$work" glib2.0 libyaml jansson zlib
cd "$work"
export CC=musl-gcc CFLAGS=-O0 PKG_CONFIG_LIBDIR=$root/lib/pkgconfig
unset MAKEFLAGS CPPFLAGS LDFLAGS PKG_CONFIG_PATH

# describe NAME LIBRARIES: for pkg-config.
describe() {
    printf 'Name: %s\nDescription: for musl\nVersion: 99\nCflags: -I%s\nLibs: -L%s %s\n' \
        "$1" "$root/include" "$root/lib" "$2" >"$PKG_CONFIG_LIBDIR/$1.pc"
}

with_cmake() {
    cmake -S "$1" -B "$1/out" -G Ninja "${@:3}"
    ninja -C "$1/out" "$2"
    find "$1/out" -name "lib$2.a" -exec cp {} "$root/lib" \;
}

{
    for source in *.dsc; do dpkg-source --no-check --extract "$source" "${source%%_*}"; done

    (cd zlib && ./configure --static && make libz.a && cp libz.a "$root/lib" &&
        cp zlib.h zconf.h "$root/include")
    describe zlib -lz

    with_cmake libyaml yaml -DBUILD_TESTING=OFF
    cp libyaml/include/yaml.h "$root/include"
    describe yaml-0.1 -lyaml

    with_cmake jansson jansson -DJANSSON_BUILD_DOCS=OFF -DJANSSON_WITHOUT_TESTS=ON
    cp jansson/out/include/*.h "$root/include"
    describe jansson -ljansson

    # GLib insists on these two, but the harness calls none of the code that needs them.
    cp /usr/include/pcre2.h "$root/include"
    describe libpcre2-8 ''
    describe libffi ''
    # The kernel's headers, which musl does not carry.
    ln -sf /usr/include/{linux,asm-generic,"$(gcc -print-multiarch)/asm"} "$root/include"
    CFLAGS="$CFLAGS -I$root/include" meson setup glib2.0/out glib2.0 --buildtype=plain \
        --default-library=static --wrap-mode=nodownload --auto-features=disabled \
        -Dtests=false -Dxattr=false
    ninja -C glib2.0/out glib/libglib-2.0.a
    cp glib2.0/out/glib/libglib-2.0.a "$root/lib"
    mkdir -p "$root/include/glib/deprecated"
    cp glib2.0/glib/*.h "$root/include/glib"
    cp glib2.0/glib/deprecated/*.h "$root/include/glib/deprecated"
    cp glib2.0/glib/glib{,-unix}.h glib2.0/out/glib/glibconfig.h "$root/include"
    describe glib-2.0 -lglib-2.0
} >>log 2>&1
