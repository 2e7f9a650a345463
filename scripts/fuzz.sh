#!/usr/bin/env bash
# Fuzzes each parser for FUZZ_SECONDS, ten minutes by default. It needs a C++ compiler.
set -euo pipefail
source "$(dirname "$0")/setup/paths.sh"

if ! cargo fuzz --version >/dev/null 2>&1; then
  echo "setup: about to build cargo-fuzz into $CARGO_TOOLS"
  cargo install --root "$CARGO_TOOLS" cargo-fuzz
fi
# The crate has no unsafe code, so it needs no sanitizer, and stable Rust is enough.
for target in ${FUZZ_TARGETS:-number class_list}; do
  cargo fuzz run --sanitizer none --debug-assertions "$target" -- \
    -max_total_time="${FUZZ_SECONDS:-600}" -max_len=300 -timeout=20 -dict=fuzz/words.dict
done
