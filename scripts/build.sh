#!/bin/sh
# Configures and builds in a folder, on every core. The other scripts build through this one.
#
#   scripts/build.sh FOLDER [CMAKE OPTION...]
set -eu
folder=${1:?give the folder to build in}
shift
cmake -S "$(dirname "$0")/.." -B "$folder" --log-level=WARNING -DCMAKE_RULE_MESSAGES=OFF \
    -DBERRY_WERROR="${BERRY_WERROR:-OFF}" "$@"
cmake --build "$folder" --parallel "$(getconf _NPROCESSORS_ONLN)"
