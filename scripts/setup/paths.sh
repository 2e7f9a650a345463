# Where the project keeps its tools, and the PATH that finds them.

PROJECT="$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)"
CACHE="${JOSEPHUS_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/josephus}"
CARGO_TOOLS="$CACHE/tools"
# Links to Debian's Rust commands. It exists only where rustup could not supply wasm32.
DEBIAN_RUST="$CACHE/debian-rust"

export PATH="$DEBIAN_RUST:$CARGO_TOOLS/bin:$PROJECT/node_modules/.bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"
