#!/usr/bin/env bash
# Fetches from the Debian archive that this system uses, without root and without changing it.
#   debian.sh unpack ARCHITECTURE DIR PACKAGE...   unpacks built packages, to compile against
#   debian.sh source DIR PACKAGE[=VERSION]...      downloads source packages
# A package with no version is that of the point release, which does not change from week to week.
# Multiarch would do the first only while every architecture has the same version of each package.
set -euo pipefail
if [[ ! -f /etc/debian_version ]]; then
    echo "This target fetches Debian's packages, so it needs Debian." >&2
    exit 2
fi
release=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p "$work"/{lists/partial,sources,debs}
: >"$work/status"
# The system's hooks would tidy the system's own caches.
printf '#clear APT::Update::%s;\n' Pre-Invoke Post-Invoke Post-Invoke-Success >"$work/no-hooks"

apt_get() {
    apt-get -qq -c "$work/no-hooks" \
        -o "APT::Architecture=$architecture" -o "APT::Architectures=$architecture" \
        -o "Dir::State::Lists=$work/lists" -o "Dir::State::Status=$work/status" \
        -o "Dir::Cache=$work" -o Dir::Etc::SourceList=/dev/null \
        -o "Dir::Etc::SourceParts=$work/sources" -o "APT::Sandbox::User=$(id -un)" \
        -o Acquire::Retries=3 "$@"
}

# read_index TYPE: the system's sources, as deb or as deb-src. One that is not Debian's may lack
# the index, so a failure is only told; a package that is then missing stops the download.
read_index() {
    local file
    for file in /etc/apt/sources.list /etc/apt/sources.list.d/*.{list,sources}; do
        [[ ! -f $file ]] || sed -e "s/^Types:.*/Types: $1/" -e '/^deb-src /d' -e "s/^deb /$1 /" \
            "$file" >"$work/sources/${file//\//-}"
    done
    apt_get update >"$work/log" 2>&1 || cat "$work/log" >&2
}

if [[ $1 == unpack ]]; then
    architecture=$2 folder=$3
    shift 3
    read_index deb
    (cd "$work/debs" && apt_get download "${@/%//$release}")
    mkdir -p "$folder/debs"
    for package in "$work"/debs/*.deb; do
        dpkg-deb --extract "$package" "$folder"
    done
    mv "$work"/debs/*.deb "$folder/debs"
    # A link to /lib/… must stay inside the folder.
    find "$folder" -type l -lname '/*' | while read -r link; do
        ln -sfr "$folder$(readlink "$link")" "$link"
    done
else
    architecture=$(dpkg --print-architecture) folder=$2
    shift 2
    read_index deb-src
    packages=()
    for package in "$@"; do
        [[ $package == *=* ]] || package+=/$release
        packages+=("$package")
    done
    mkdir -p "$folder"
    cd "$folder"
    apt_get source --download-only --only-source "${packages[@]}" >/dev/null
fi
