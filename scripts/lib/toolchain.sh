#!/usr/bin/env bash
# Sourced by every script: installs the toolchain if it is missing, puts it on PATH and enters the checkout.
# OSCULATE_CACHE moves the folder that holds it. Every clone shares that folder.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cache=${OSCULATE_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/osculate}
export OSCULATE_CACHE=$cache
jobs=${OSCULATE_JOBS:-$(getconf _NPROCESSORS_ONLN)}
cd "$root"

say() { printf '==> %s\n' "$*" >&2; }
fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}
checksum() { cksum | cut -d' ' -f1; }

# wait_for PID...: waits for them all, and fails if any of them did.
wait_for() {
  local pid status=0
  for pid in "$@"; do wait "$pid" || status=$?; done
  return "$status"
}

conda_client=$(command -v micromamba || command -v mamba || command -v conda || true)

# conda_prefix NAME WHAT PACKAGE...: prints the folder that holds those packages, installing them first if need be.
conda_prefix() {
  local name=$1 what=$2
  shift 2
  local prefix
  prefix=$cache/$name-$(echo "$*" | checksum)
  if [[ ! -f $prefix/.complete ]]; then
    say "Installing $what from conda-forge into $prefix"
    rm -rf "$prefix"
    mkdir -p "$cache"
    CONDA_PKGS_DIRS=$cache/packages "$conda_client" create --yes --quiet --prefix "$prefix" \
      --override-channels --channel conda-forge "$@" >&2 || fail "$what could not be installed. Check the network and run this again."
    touch "$prefix/.complete"
  fi
  echo "$prefix"
}

use_conda_toolchain() {
  local packages
  read -r -a packages <<<"$(sed -n '/^dependencies:/,$s/^  - //p' environment.yml | tr '\n' ' ')"
  toolchain=$(conda_prefix toolchain "the compilers (once: 630 MB, about a minute)" "${packages[@]}")
  # Emscripten's package pins Binaryen 117, which fails to link at -O2 and above. Node 20 is the oldest that we support.
  companions=$(conda_prefix companions "Binaryen and Node 20" binaryen=121 nodejs=20)
  export PATH=$toolchain/bin:$PATH
  export EM_BINARYEN_ROOT=$companions
  export OSCULATE_OLDEST_NODE=$companions/bin/node
  # This Catch2 links only with the C++ library that came with it.
  export CXX=$toolchain/bin/clang++
  export CCACHE_DIR=$cache/ccache CCACHE_BASEDIR=$root CCACHE_NOHASHDIR=1 CCACHE_MAXSIZE=2G
  export CMAKE_CXX_COMPILER_LAUNCHER=ccache EM_COMPILER_WRAPPER=ccache
}

has_recent_emscripten() {
  command -v emcc >/dev/null && (($(emcc -dumpversion | cut -d. -f1) >= 4))
}

toolchain=
if [[ -n $conda_client ]]; then
  use_conda_toolchain
elif has_recent_emscripten; then
  say "Using the Emscripten on PATH; CMake fetches the header libraries"
else
  # shellcheck disable=SC2016 # The command is for the reader to run.
  fail 'Osculate needs micromamba (or Emscripten 4 on PATH). Install it with:  "${SHELL}" <(curl -L micro.mamba.pm/install.sh)'
fi
export PATH=$root/node_modules/.bin:$PATH

install_node_packages() {
  local stamp=node_modules/.osculate-installed wanted
  wanted=$(checksum <package-lock.json)
  [[ -f $stamp && $(<"$stamp") == "$wanted" ]] && return
  say "Installing the page's packages with npm"
  # Without --ignore-scripts, our own `prepare` script would call this again.
  npm ci --ignore-scripts --include=dev --no-audit --no-fund --loglevel=error >&2
  echo "$wanted" >"$stamp"
}

# configure FOLDER COMMAND...: runs a CMake command once for a build folder, and again if it or the toolchain changes.
configure() {
  local folder=$1
  shift
  local stamp=$folder/.configured wanted="$root $toolchain $*"
  [[ -f $stamp && $(<"$stamp") == "$wanted" ]] && return
  rm -rf "$folder"
  "$@" -S . -B "$folder" -G Ninja --log-level=WARNING -DCMAKE_EXPORT_COMPILE_COMMANDS=ON \
    ${toolchain:+"-DOSCULATE_DEPENDENCY_PREFIX=$toolchain"} >/dev/null
  echo "$wanted" >"$stamp"
}

configure_wasm() {
  # Emscripten runs ccache itself, on the compiler proper.
  CMAKE_CXX_COMPILER_LAUNCHER='' configure build/wasm emcmake cmake -DCMAKE_BUILD_TYPE=Release \
    "-DOSCULATE_QUICK_LINK=${OSCULATE_QUICK:-0}"
}
configure_native() { configure build/native cmake -DCMAKE_BUILD_TYPE=Release -DOSCULATE_BUILD_TESTS=ON; }
configure_sanitized() { configure build/sanitized cmake -DOSCULATE_BUILD_TESTS=ON -DOSCULATE_SANITIZE=ON; }

compile() { cmake --build "$1" --parallel "$jobs" >&2; }
