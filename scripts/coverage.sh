#!/bin/sh
# Runs the tests and reports the share of the C source's lines that they reach.
# Fails below the project's goal. The lines themselves are in build/coverage/report/index.html.
set -eu
cd "$(dirname "$0")/.."
goal=93
folder=build/coverage
cores=$(getconf _NPROCESSORS_ONLN)

scripts/install.sh build test coverage
scripts/build.sh $folder -DBERRY_TESTS=ON -DBERRY_COVERAGE=ON -DCMAKE_BUILD_TYPE=Debug \
    -DCMAKE_C_COMPILER=gcc
find $folder -name '*.gcda' -delete
status=0
(cd $folder && ctest --parallel "$cores" --output-on-failure --no-tests=error) || status=$?

# Counted: all that is written by hand, .re and .y files included. Not: tests and generated C.
mkdir -p $folder/report
gcovr -j "$cores" --root . --filter '(common|lexer|ast|grammar|analyzer|runtime|eval|stdlib)/' \
    --filter '(embed|cli)/' --gcov-ignore-parse-errors --html-details $folder/report/index.html \
    --txt - --print-summary --fail-under-line $goal $folder
exit $status
