#!/bin/sh
# Builds the library with ThreadSanitizer, and runs two interpreters on two threads.
#
#   tests/embed/threads.sh [BUILD_FOLDER]
set -eu
cd "$(dirname "$0")/../.."
build=${1:-build/threads}

cmake -S . -B "$build" -DCMAKE_BUILD_TYPE=Debug -DBERRY_TESTS=ON -DBERRY_SANITIZE=thread >/dev/null
cmake --build "$build" -j "$(getconf _NPROCESSORS_ONLN)" --target embed_threads >/dev/null
TSAN_OPTIONS=halt_on_error=1 "$build/embed_threads"
echo "No data race."
