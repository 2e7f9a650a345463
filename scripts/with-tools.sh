#!/usr/bin/env bash
# Runs a command with the project's toolchain first on PATH.
source "$(dirname "$0")/setup/paths.sh"
exec "$@"
