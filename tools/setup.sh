#!/usr/bin/env bash
# Installs the Debian packages that are missing for the named groups, such as build, test or lint.
# On any other system it only names what is missing. What Debian lacks comes from conda-forge, with
# micromamba, into the folder $CONDA_TOOLS, which the Makefile names.
set -euo pipefail

# Each line: group, package, and how to tell that it is there.
needs='
build gcc               command gcc
build libc6-dev         header  stdio.h
build binutils          command ar
build pkgconf           command pkg-config
build libglib2.0-dev    library glib-2.0 >= 2.68
build libyaml-dev       library yaml-0.1
build libjansson-dev    library jansson
build zlib1g-dev        library zlib
build libcmocka-dev     library cmocka
build check             library check
test  perl              command prove
test  git               command git
test  jq                command jq
test  libxml2-utils     command xmllint
test  python3           command python3
test  nodejs            command node
test  parallel          command parallel
test  tmux              command tmux
test  python3-yaml      module  yaml
install python3-jsonschema module jsonschema
install dpkg-dev        command dpkg-shlibdeps
install man-db          command man
install clang           command clang
install zsh             command zsh
install lintian         command lintian
browser chromium        command chromium
playground clang        command clang
playground lld          command wasm-ld
playground wasi-libc    package wasi-libc
playground libclang-rt-dev-wasm32 package libclang-rt-dev-wasm32
playground python3      command python3
python python3          command python3
fuzz  clang             command clang
fuzz  libclang-rt-dev   package libclang-rt-dev
fuzz  jq                command jq
lint  clang             command clang
lint  clang-format      command clang-format
lint  clang-tidy        command clang-tidy
lint  shellcheck        command shellcheck
lint  mypy              command mypy
lint  eslint            command eslint
lint  node-chalk        package node-chalk
lint  node-strip-ansi   package node-strip-ansi
lint  node-text-table   package node-text-table
lint  node-typescript   command tsc
packages python3-venv   package python3-venv
packages npm            command npm
llvm  lld               command ld.lld
llvm  llvm              command llvm-ar
musl  musl-tools        command musl-gcc
musl  meson             command meson
musl  ninja-build       command ninja
musl  cmake             command cmake
qemu  qemu-user         command qemu-aarch64
x86_64  gcc-x86-64-linux-gnu    command x86_64-linux-gnu-gcc
aarch64 gcc-aarch64-linux-gnu   command aarch64-linux-gnu-gcc
s390x   gcc-s390x-linux-gnu     command s390x-linux-gnu-gcc
i686    gcc-i686-linux-gnu      command i686-linux-gnu-gcc
macos     conda-forge::zig=0.15         command zig
workflows conda-forge::actionlint=1.7   command actionlint
'

is_present() {
    case $1 in
    command) command -v "$2" ;;
    library) pkg-config --exists "$2" ;;
    header) "${CC:-cc}" -E -x c - <<<"#include <$2>" ;;
    module) /usr/bin/python3 -c "import $2" ;;
    package) [[ $(dpkg-query --show --showformat='${db:Status-Status}' "$2") == installed ]] ;;
    esac >/dev/null 2>&1
}

install_from_debian() {
    local as_root=sudo
    ((EUID != 0)) || as_root=
    if [[ ! -f /etc/debian_version ]] || ! is_present command "${as_root:-apt-get}"; then
        echo "Install these first (Debian's names): $*" >&2
        exit 2
    fi
    echo "Installing missing packages: $*"
    local apt_get=(${as_root:+"$as_root"} env DEBIAN_FRONTEND=noninteractive
        apt-get -qq -o Acquire::Retries=3 -o DPkg::Lock::Timeout=300)
    # A source that is not Debian's may be out of reach. If that matters, the install says so.
    "${apt_get[@]}" update || true
    "${apt_get[@]}" install --yes --no-install-recommends "$@" >/dev/null
}

install_from_conda_forge() {
    if ! is_present command micromamba; then
        echo "Put these on PATH first, or micromamba to fetch them from conda-forge: $*" >&2
        exit 2
    fi
    echo "Installing missing packages in $CONDA_TOOLS: $*"
    local action=create
    [[ ! -d $CONDA_TOOLS/conda-meta ]] || action=install
    micromamba "$action" --yes --quiet --prefix "$CONDA_TOOLS" --channel conda-forge "$@" >/dev/null
}

CONDA_TOOLS=${CONDA_TOOLS:-$PWD/build/conda}
PATH=$PATH:$CONDA_TOOLS/bin
debian=() conda=()
while read -r group package kind name; do
    if [[ -z $group || " $* " != *" $group "* ]] || is_present "$kind" "$name"; then
        continue
    elif [[ $package == conda-forge::* ]]; then
        conda+=("${package#*::}")
    elif [[ " ${debian[*]-} " != *" $package "* ]]; then
        debian+=("$package")
    fi
done <<<"$needs"
((${#debian[@]} == 0)) || install_from_debian "${debian[@]}"
((${#conda[@]} == 0)) || install_from_conda_forge "${conda[@]}"
