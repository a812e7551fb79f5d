#!/bin/sh
# Installs what is missing, builds build/berry and build/berry-check, and runs an example.
# Arguments, if there are any, go to berry instead.
#
#   scripts/run.sh [SCRIPT [ARGUMENT...]]
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)

"$root/scripts/install.sh" build >&2
"$root/scripts/build.sh" "$root/build" -DCMAKE_BUILD_TYPE=Release >&2
[ $# -gt 0 ] || set -- "$root/examples/tour.be"
printf '\nRunning build/berry %s\n' "$*" >&2
exec "$root/build/berry" "$@"
