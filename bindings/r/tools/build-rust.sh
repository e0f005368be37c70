#!/bin/sh
# Run in src: builds the bundled crate, with no network and without writing outside that folder.
set -eu

if [ ! -f ../tools/rust.tar.xz ]; then
    echo "error: this folder lacks the Rust sources. Install the archive that 'make r-package' writes." >&2
    exit 1
fi
# R started from a desktop often lacks rustup's folder in its PATH.
PATH=$PATH:${HOME:-}/.cargo/bin
if ! command -v cargo >/dev/null; then
    echo "error: the ibeta package needs cargo. Install Rust from https://rustup.rs and try again." >&2
    exit 1
fi

tar -xJf ../tools/rust.tar.xz
cd rust
rustc --version
CARGO_HOME=$PWD/cargo-home cargo rustc --release --frozen --jobs 2 --lib --crate-type staticlib --target-dir target
