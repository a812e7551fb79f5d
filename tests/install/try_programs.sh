#!/bin/sh
# Has the two programs in a folder do their main jobs, with no file of the project in reach.
#
#   tests/install/try_programs.sh FOLDER
set -eux
bin=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

echo "import json print(json.dump([6 * 7]))" >good.be
[ "$("$bin/berry" good.be)" = "[42]" ]
"$bin/berry" -c good.be -o good.bec
[ "$("$bin/berry" good.bec)" = "[42]" ]
echo "1 + 2" | "$bin/berry" -i | grep 3
"$bin/berry" --replay=run.html good.be
grep -q "<script" run.html

"$bin/berry-check" good.be
echo "tasmota.set_timr(1, print)" >device.be
status=0
"$bin/berry-check" --env tasmota device.be >report || status=$?
[ $status = 1 ]
grep "set_timer" report
