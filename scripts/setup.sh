#!/usr/bin/env bash
# Installs what a make target needs and is missing. Usage: setup.sh build|test|browsers
set -euo pipefail
for part in paths system rust node browsers; do
  source "$(dirname "$0")/setup/$part.sh"
done

ensure_node
ensure_rust
ensure_wasm_tools
case "$1" in
  build) ;;
  test) ensure_rust_linters; ensure_chromium ;;
  browsers) ensure_chromium; ensure_other_browsers ;;
  *) fail "unknown stage '$1': use build, test or browsers" ;;
esac
