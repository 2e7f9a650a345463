# A Rust compiler that can build for wasm32: from rustup, or else from Debian's packages.

WASM_TARGET=wasm32-unknown-unknown
WASM_PACK_VERSION=0.15.0
# The crate's rust-version.
LEAST_RUST_MINOR=95
# Installed beside the user's toolchains when theirs will not do, so that their default stays.
RUST_TOOLCHAIN=1.95.0
RUST_COMMANDS="cargo cargo-clippy cargo-fmt clippy-driver rustc rustdoc rustfmt"

wasm_library_folder() { echo "$(rustc --print sysroot)/lib/rustlib/$WASM_TARGET/lib"; }

rust_is_recent() {
  rustc -V >/dev/null 2>&1 && cargo -V >/dev/null 2>&1 &&
    (($(rustc -V | cut -d. -f2) >= LEAST_RUST_MINOR))
}

rust_is_rustups() {
  has rustup && [[ "$(rustup which rustc 2>/dev/null)" == "$(rustc --print sysroot)/bin/rustc" ]]
}

rust_is_ready() {
  rust_is_recent || return 1
  local folder
  folder="$(wasm_library_folder)"
  compgen -G "$folder/libstd-*.rlib" >/dev/null || return 1
  # A library that we built fits one compiler build exactly.
  [[ ! -d "$DEBIAN_RUST" ]] || [[ "$(cat "$folder/built-for" 2>/dev/null)" == "$(rustc -vV)" ]]
}

install_with_rustup() {
  if [[ ! -d "$RUSTUP_RUST" ]] && rust_is_recent && rust_is_rustups; then
    say "about to add the $WASM_TARGET target with rustup"
    rustup target add "$WASM_TARGET"
    return
  fi
  if ! has rustup; then
    say "about to install rustup into your home folder"
    curl --proto '=https' --tlsv1.2 -sSf --connect-timeout 20 https://sh.rustup.rs |
      RUSTUP_INIT_SKIP_PATH_CHECK=yes sh -s -- -y --quiet --no-modify-path --default-toolchain none ||
      return 1
  fi
  say "about to install Rust $RUST_TOOLCHAIN with rustup, for this project only"
  rustup toolchain install "$RUST_TOOLCHAIN" --no-self-update --profile minimal --target "$WASM_TARGET" ||
    return 1
  local tool
  for tool in $RUST_COMMANDS; do
    add_command "$RUSTUP_RUST/$tool" "$(command -v rustup)" run "$RUST_TOOLCHAIN" "$tool"
  done
}

build_wasm_library() {
  local crate="$CACHE/wasm-std" folder
  folder="$(wasm_library_folder)"
  if [[ "$(cat "$crate/lib/built-for" 2>/dev/null)" != "$(rustc -vV)" ]]; then
    say "about to build Rust's standard library for $WASM_TARGET (about 2 minutes)"
    rm -rf "$crate"
    cargo new --quiet --lib --vcs none --name empty "$crate"
    (cd "$crate" && RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes" \
      cargo build --release --target "$WASM_TARGET" --target-dir target -Zbuild-std=std,panic_abort,test)
    mkdir "$crate/lib"
    cp "$crate/target/$WASM_TARGET/release/deps/"*.{rlib,rmeta} "$crate/lib"
    rm -rf "$crate/lib/"libempty-* "$crate/target"
    rustc -vV >"$crate/lib/built-for"
  fi
  say "about to copy that library to $folder"
  as_root "rm -rf \"$folder\" && mkdir -p \"$folder\" && cp \"$crate/lib/\"* \"$folder\""
}

install_from_debian() {
  [[ "$(system_name)" == debian ]] ||
    fail "rustup could not install Rust 1.$LEAST_RUST_MINOR or later with $WASM_TARGET. Check the network and run make again."
  say "rustup cannot supply $WASM_TARGET; using Debian's Rust for this project"
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web rust-web-llvm
  # Debian's rust-lld is a link to an LLD that no package pulls in.
  apt_install "lld-$(/usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')"
  rm -rf "$RUSTUP_RUST"
  mkdir -p "$DEBIAN_RUST"
  local tool
  for tool in $RUST_COMMANDS; do
    ln -sf "/usr/bin/$tool" "$DEBIAN_RUST/$tool"
  done
  hash -r
  rust_is_recent ||
    fail "Debian's Rust is older than 1.$LEAST_RUST_MINOR. Upgrade rustc-web, or delete $DEBIAN_RUST to try rustup again."
  rust_is_ready || build_wasm_library
}

ensure_rust() {
  has cc || system_install "A C linker" debian="build-essential" \
    ubuntu="sudo apt-get install build-essential" \
    fedora="sudo dnf install gcc" \
    macos="xcode-select --install"
  rust_is_ready && return
  if [[ -d "$DEBIAN_RUST" ]] || ! install_with_rustup; then
    install_from_debian
  fi
}

ensure_rust_linters() {
  cargo clippy -V >/dev/null 2>&1 && cargo fmt --version >/dev/null 2>&1 && return
  local sysroot
  sysroot="$(rustc --print sysroot)"
  [[ -d "$RUSTUP_RUST" ]] || rust_is_rustups ||
    fail "the Rust in $sysroot lacks clippy or rustfmt. Install them as you installed it, then run make again."
  say "about to add clippy and rustfmt with rustup"
  rustup component add --toolchain "$(basename "$sysroot")" clippy rustfmt
}

# build_tool CRATE VERSION [OPTION]. Unoptimised, it builds in a third of the time and is fast enough.
build_tool() {
  say "about to build $1 $2 into $CARGO_TOOLS (a minute or two)"
  # Without a lock file, take no dependency that is too new for this compiler.
  CARGO_RESOLVER_INCOMPATIBLE_RUST_VERSIONS=fallback cargo install --debug --quiet --force \
    --config profile.dev.debug=false --root "$CARGO_TOOLS" "$1" --version "${@:2}"
}

ensure_wasm_bindgen() {
  local version
  version="$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' "$PROJECT/Cargo.lock")"
  # Not --locked: its lock file names versions that some registries do not serve.
  [[ "$(wasm-bindgen -V 2>/dev/null)" == "wasm-bindgen $version" ]] ||
    build_tool wasm-bindgen-cli "$version"
}

ensure_wasm_pack() {
  [[ "$(wasm-pack -V 2>/dev/null)" == "wasm-pack $WASM_PACK_VERSION" ]] ||
    build_tool wasm-pack "$WASM_PACK_VERSION" --locked
}
