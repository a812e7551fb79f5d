#!/bin/sh
# Runs browser_test.js, if its tools are there. BERRY names the program, and CHROMIUM the browser.
set -eu
cd "$(dirname "$0")"

skip() {
    echo "SKIPPED: the browser test needs $1; scripts/install.sh web installs it"
    exit 77
}

command -v node >/dev/null || skip Node.js
node -e 'require.resolve("playwright-core")' 2>/dev/null || skip playwright-core
CHROMIUM=$(command -v "${CHROMIUM:-chromium}") || skip Chromium
export CHROMIUM
exec node browser_test.js
