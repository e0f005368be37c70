#!/bin/sh
# Usage, in src: build-rust.sh [TARGET]
# Builds the bundled crate into rust/ibeta.o, with no network and without writing outside that folder.
# CC names R's compiler.
set -eu

if [ ! -f ../tools/rust.tar.xz ]; then
    echo "error: this folder lacks the Rust sources. Install the archive that 'make r-package' writes." >&2
    exit 1
fi
# R started from a desktop often lacks rustup's folder in its PATH.
PATH=$PATH:${HOME:-}/.cargo/bin
if command -v cygpath >/dev/null; then PATH=$PATH:$(cygpath "${USERPROFILE:-.}")/.cargo/bin; fi
if ! command -v cargo >/dev/null; then
    echo "error: the ibeta package needs cargo. Install Rust from https://rustup.rs and try again." >&2
    exit 1
fi

target=${1:-}
# shellcheck disable=SC2086 # one word a flag
if [ -n "$target" ] && command -v rustup >/dev/null && [ ! -d "$(rustc ${RUSTFLAGS:-} --print target-libdir --target "$target")" ]; then
    echo "error: Rust lacks the target $target. Run 'rustup target add $target' and try again." >&2
    exit 1
fi

tar -xJf ../tools/rust.tar.xz
cd rust
rustc --version
CARGO_HOME=$PWD/cargo-home cargo rustc --release --frozen --jobs 2 --lib --crate-type staticlib \
    --target-dir target ${target:+--target "$target"}
sh seal "target/$target/release/libibeta.a" exports.txt ibeta.o
