#!/bin/sh
# Builds a clone of the last commit for use, installs it, packs it, and deletes the clone. Then it
# tries the installation and the tarball.
#
#   tests/install/packages.sh [--dpkg]
#
# With --dpkg, which needs root, it also installs the .deb on this machine, tries it and purges it.
set -eu
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
is_installed=false
trap 'if $is_installed; then dpkg --purge berry; fi; rm -rf "$work"' EXIT
if [ "${1:-}" = --dpkg ] && dpkg --status berry >/dev/null 2>&1; then
    echo "packages.sh: a package called berry is installed already" >&2
    exit 1
fi

git clone --quiet "file://$PWD" "$work/clone"
cp tests/install/try_programs.sh "$work"
cd "$work"
# These would be errors if a build for use looked for the test tools.
cmake -S clone -B clone/build --no-warn-unused-cli -DCMAKE_DISABLE_FIND_PACKAGE_Python3=ON \
    -DCMAKE_DISABLE_FIND_PACKAGE_PkgConfig=ON >/dev/null
cmake --build clone/build -j "$(getconf _NPROCESSORS_ONLN)" >/dev/null
cmake --install clone/build --prefix "$work/prefix" >/dev/null
cpack --config clone/build/CPackConfig.cmake -B "$work"
rm -rf clone _CPack_Packages

# try_installation PREFIX
try_installation() {
    ./try_programs.sh "$1/bin"
    rm -rf examples
    cmake -S "$1/share/doc/berry/examples/embed" -B examples -DCMAKE_PREFIX_PATH="$1" >/dev/null
    cmake --build examples >/dev/null
    examples/host
    examples/solid_host
    "$1/bin/berry" -m examples -e "import checksum"
}

try_installation "$work/prefix"
mkdir unpacked
tar -xzf berry-*.tar.gz -C unpacked --strip-components=1
try_installation "$work/unpacked"

if [ "${1:-}" = --dpkg ]; then
    dpkg --field berry_*.deb
    is_installed=true
    dpkg --install berry_*.deb
    try_installation /usr
fi
echo "All installations work."
