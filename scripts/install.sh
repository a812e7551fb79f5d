#!/bin/sh
# Installs what is missing of the given groups of tools, on Debian or Ubuntu. On another system it
# names what is missing. A tool that is already there, from any source, is left alone.
#
#   scripts/install.sh [build] [test] [web] [lint] [coverage] [bench]
set -eu
cd "$(dirname "$0")/.."

# Each word is a Debian package and, after the colon, a command or header that shows it is there.
needs_of() {
    case $1 in
    build) echo gcc:cc libc6-dev:stdio.h make:make cmake:cmake re2c:re2c bison:bison \
        libedit-dev:histedit.h libinih-dev:ini.h ;;
    test) echo check:check.h pkg-config:pkg-config python3:python3 patch:patch ;;
    web) echo nodejs:node npm:npm chromium:chromium graphviz:dot ;;
    lint) echo git:git gcc:gcc clang:clang clang-format:clang-format clang-tidy:clang-tidy \
        shellcheck:shellcheck pyflakes3:pyflakes3 mypy:mypy nodejs:node npm:npm ;;
    coverage) echo gcc:gcov gcovr:gcovr ;;
    bench) echo python3:python3 lua5.4:lua5.4 luajit:luajit time:/usr/bin/time valgrind:valgrind ;;
    *)
        echo "install.sh: '$1' is not one of build, test, web, lint, coverage, bench" >&2
        exit 2
        ;;
    esac
}

is_present() {
    # CC and CFLAGS may each hold several words.
    # shellcheck disable=SC2086
    case $1 in
    *.h) echo "#include <$1>" | ${CC:-cc} ${CFLAGS:-} -E - >/dev/null 2>&1 ;;
    *) command -v "$1" >/dev/null ;;
    esac
}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

install_packages() {
    if ! is_present apt-get; then
        echo "Please install these (Debian's names for them), then try again: $*" >&2
        exit 1
    elif [ "$(id -u)" != 0 ] && ! is_present sudo; then
        echo "Please run this as root, then try again: apt-get install $*" >&2
        exit 1
    fi
    echo "Installing $*"
    # One unreachable source need not stop us: the packages may come from another.
    as_root apt-get update -qq || true
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qq -y --no-install-recommends -o DPkg::Lock::Timeout=120 "$@"
}

missing=
wants_node_modules=false
[ $# -gt 0 ] || set -- build
for group in "$@"; do
    needs=$(needs_of "$group")
    for need in $needs; do
        is_present "${need#*:}" || missing="$missing ${need%:*}"
    done
    case $group in web | lint) wants_node_modules=true ;; esac
done

# shellcheck disable=SC2086
[ -z "$missing" ] || install_packages $missing

if $wants_node_modules && ! cmp -s package-lock.json node_modules/.installed-from; then
    npm ci --ignore-scripts --no-audit --no-fund --loglevel=error
    cp package-lock.json node_modules/.installed-from
fi
