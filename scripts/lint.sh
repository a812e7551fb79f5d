#!/bin/sh
# Runs the linters on every file that git knows or would add. Name some to run only those.
#
#   scripts/lint.sh [format] [shell] [python] [javascript] [gcc] [clang] [tidy]
set -eu
cd "$(dirname "$0")/.."

files() {
    git ls-files -z --cached --others --exclude-standard -- "$@"
}

build_with() {
    BERRY_WERROR=ON scripts/build.sh "build/lint-$1" -DBERRY_TESTS=ON -DCMAKE_BUILD_TYPE=Debug \
        -DCMAKE_C_COMPILER="$1" -DCMAKE_C_FLAGS_DEBUG=-O0 >/dev/null
}

# clang-tidy needs the compiler's flags and the generated headers, so a build comes first.
# It also counts aloud the warnings that it leaves out, from system headers: -fno-caret-diagnostics
# stops that.
tidy() {
    build_with clang &&
        files '*.c' | xargs -0 -n 4 -P "$(getconf _NPROCESSORS_ONLN)" \
            clang-tidy --quiet -p build/lint-clang --extra-arg=-fno-caret-diagnostics
}

lint() {
    case $1 in
    format) files '*.c' '*.h' | xargs -0 clang-format --dry-run --Werror ;;
    shell) files '*.sh' .ci/run | xargs -0 shellcheck ;;
    python) files '*.py' | xargs -0 pyflakes3 &&
        mypy --strict --no-error-summary --cache-dir build/mypy scripts/*.py ;;
    javascript) node_modules/.bin/eslint --max-warnings 0 . ;;
    gcc | clang) build_with "$1" ;;
    tidy) tidy ;;
    *) echo "lint.sh: there is no linter called '$1'" >&2 && false ;;
    esac
}

scripts/install.sh build test lint
# Outside a git work tree the lists of files would be empty, and some linters would pass.
git rev-parse --is-inside-work-tree >/dev/null
[ $# -gt 0 ] || set -- format shell python javascript gcc clang tidy
failed=
for linter in "$@"; do
    echo "lint: $linter"
    lint "$linter" || failed="$failed $linter"
done
if [ -n "$failed" ]; then
    echo "lint: failed:$failed" >&2
    exit 1
fi
