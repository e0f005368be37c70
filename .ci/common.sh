# shellcheck shell=bash
# What every step starts with: the top of the checkout as its folder, and a scratch folder outside it.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
checkout=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
version=$(sed -n '/^version = /{s/.*"\(.*\)"/\1/p;q;}' Cargo.toml)

fail() {
    echo "error: $*" >&2
    exit 1
}

# Lets pkg-config and the loader find the library under a prefix.
use_prefix() {
    export PKG_CONFIG_PATH=$1/lib/pkgconfig LD_LIBRARY_PATH=$1/lib
}

# Installs this checkout's build, which the steps share, and uses it.
install_and_use() {
    tools/require pkg-config
    make --silent install PREFIX="$scratch/prefix" >/dev/null
    use_prefix "$scratch/prefix"
}

# Runs a command where cargo has no cache of crates and may not fetch any.
without_crates() {
    CARGO_HOME=$scratch/empty-cargo-home CARGO_NET_OFFLINE=true "$@"
}

# Builds each of the manual's examples in these languages as a user would, runs it and compares its output.
run_examples() {
    tools/require python3
    python3 "$checkout/.ci/examples.py" "$@"
}

export version
