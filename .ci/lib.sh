# shellcheck shell=bash
# What the scripts in this folder share. Each of them runs from the root of the checkout.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/multidispatch

step() {
    printf '\n[%4d s] %s\n' "$SECONDS" "$*"
    "$@"
}

fail() {
    echo "error: $*" >&2
    exit 1
}

# usage: debian COMMAND PACKAGE...
# Installs the packages, unless the command is there.
debian() {
    command -v "$1" >/dev/null && return
    command -v apt-get >/dev/null || fail "install $1: there is no apt-get to do it"
    apt-get update -qq
    apt-get install -qq --no-install-recommends "${@:2}"
}

# usage: toolchain VERSION TARGET...
# From here on, `cargo` is that version of Rust with those targets, and a warning is an error.
toolchain() {
    local version=$1 target packages=()
    local prefix=$CACHE/rust-$version
    for target in "${@:2}"; do
        [[ -d $prefix/lib/rustlib/$target ]] || packages+=("rust-std-$target=$version")
    done
    if ((${#packages[@]})); then
        command -v micromamba >/dev/null || fail "install micromamba: it fetches Rust $version from conda-forge"
        local action=create
        [[ -d $prefix/conda-meta ]] && action=install
        step micromamba "$action" --yes --quiet --prefix "$prefix" --channel conda-forge "rust=$version" "${packages[@]}"
    fi
    export PATH=$prefix/bin:$PATH CARGO_TARGET_DIR=$PWD/target/rust-$version
    export RUSTFLAGS=-Dwarnings CARGO_PROFILE_DEV_DEBUG=0 CARGO_INCREMENTAL=0
    [[ $(rustc --version) == "rustc $version."* ]] || fail "$prefix does not hold Rust $version"
}

oldest_toolchain() {
    toolchain "$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)" wasm32-unknown-unknown x86_64-pc-windows-msvc
}
