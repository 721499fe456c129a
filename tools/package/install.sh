#!/usr/bin/env bash
# install.sh install|uninstall, from the checkout's top, with PREFIX and DESTDIR as make has them.
# A manifest lists what was installed, so an upgrade or an uninstall removes that and nothing else.
set -euo pipefail
umask 022
if [[ $PREFIX != /* ]]; then
    echo "PREFIX must be an absolute path, not '$PREFIX'" >&2
    exit 2
fi
root=${DESTDIR:-}$PREFIX
manifest=share/rubecheck/manifest

uninstall() {
    [[ -f $root/$manifest ]] || return 0
    (
        cd "$root"
        tr '\n' '\0' <"$manifest" | xargs -0 rm -f --
        for folder in share/rubecheck share/doc/rubecheck; do
            [[ ! -d $folder ]] || find "$folder" -type d -empty -delete
        done
    )
}

write_pkg_config() {
    cat <<END
prefix=${PREFIX// /\\ }

Name: rube
Description: Interpreters for RUBE, RUBE II and CUBE
Version: $VERSION
Cflags: -I\${prefix}/include
Libs: -L\${prefix}/lib -lrube -pthread
END
}

stage_files() {
    local stage=$1 command
    mkdir -p "$stage"/{bin,include,lib/pkgconfig} \
        "$stage"/share/{rubecheck,doc/rubecheck,man/man1,bash-completion/completions,zsh/site-functions}
    for command in rubecheck rube klik cube; do
        cp "$BUILD/$command" "$stage/bin"
        tools/package/man.sh "$BUILD/$command" >"$stage/share/man/man1/$command.1"
        cp tools/package/completion.bash "$stage/share/bash-completion/completions/$command"
    done
    cp tools/package/completion.bash "$stage/share/zsh/site-functions/_rubecheck"
    cp "$BUILD/librube.a" "$stage/lib"
    cp interp/include/rube.h "$stage/include"
    write_pkg_config >"$stage/lib/pkgconfig/rube.pc"
    cp -R cases golden tools/package/case.schema.json "$stage/share/rubecheck"
    cp -R README.md LICENSE docs "$stage/share/doc/rubecheck"
    find "$stage" -name '*.new' -delete
    : >"$stage/$manifest"
    (cd "$stage" && find . -type f | cut -c3- | sort -o "$manifest")
    chmod -R u=rwX,go=rX "$stage"
}

if [[ $1 == uninstall ]]; then
    uninstall
    exit
fi
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
stage_files "$stage"
uninstall
mkdir -p "$root"
# Folders that are there already, or are links to folders, stay as they are.
tr '\n' '\0' <"$stage/$manifest" | tar -c -f - -C "$stage" --null -T - |
    tar -x -f - -C "$root" --no-same-owner
echo "Installed rubecheck $VERSION in $root"
