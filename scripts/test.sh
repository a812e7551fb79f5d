#!/bin/sh
# Installs what is missing, builds with the tests, and runs them.
# With --sanitize, they run under ASan, UBSan and LeakSanitizer.
#
#   scripts/test.sh [--sanitize] [CTEST OPTION...]
set -eu
cd "$(dirname "$0")/.."

scripts/install.sh build test
if [ "${1:-}" = --sanitize ]; then
    shift
    folder=build/sanitize
    scripts/build.sh $folder -DBERRY_TESTS=ON -DCMAKE_BUILD_TYPE=Debug \
        -DBERRY_SANITIZE=address,undefined
else
    # Link-time optimisation would compile the whole project again for each test program.
    folder=build/test
    scripts/build.sh $folder -DBERRY_TESTS=ON -DCMAKE_BUILD_TYPE=Release \
        -DCMAKE_INTERPROCEDURAL_OPTIMIZATION=OFF
fi
cd $folder
ctest --parallel "$(getconf _NPROCESSORS_ONLN)" --output-on-failure --no-tests=error \
    --timeout 600 "$@"
