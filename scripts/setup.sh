#!/usr/bin/env bash
# Installs what a make target needs and is missing. Usage: setup.sh run|bindgen|build|check|test|browsers|bench
set -euo pipefail
for part in paths system rust node browsers compilers gmp; do
  source "$(dirname "$0")/setup/$part.sh"
done

case "${1:-}" in
  # scripts/build-engine.js asks for wasm-bindgen, while it compiles.
  run) extras="" ;;
  bindgen) extras="wasm_bindgen" ;;
  build) extras="wasm_pack" ;;
  check) extras="rust_linters python" ;;
  test) extras="wasm_pack rust_linters chromium python cpp" ;;
  browsers) extras="wasm_pack chromium firefox webkit libreoffice jdk" ;;
  bench) extras="wasm_pack chromium gmpy2" ;;
  *) fail "unknown stage '${1:-}': use run, bindgen, build, check, test, browsers or bench" ;;
esac
for need in node rust $extras; do
  "ensure_$need"
done
