# shellcheck shell=bash
# Sourced by the project's scripts. SHEAF_BUILD moves the build tree.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
build=$(realpath -m "${SHEAF_BUILD:-$root/build}")
export SHEAF_BUILD=$build

# tools/setup/install makes this environment only if the usual python3 lacks a package.
export PATH=$build/venv/bin:$PATH
