# shellcheck shell=bash
# What the scripts beside this file share.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=${TRAMA_BUILD_DIR:-$root/build}

# One job for each core, as far as memory allows: a folder takes up to 1.5 GB to compile.
parallel_jobs=$(awk -v cores="$(nproc)" \
  '/^MemTotal/ { fit = int($2 / 1500000); print (fit < 1 ? 1 : fit < cores ? fit : cores) }' \
  /proc/meminfo)
parallel_jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$parallel_jobs}

# configure [CMAKE_OPTION...]: a new build folder gets the defaults, an old one keeps its settings.
configure() {
  local defaults=()
  if ! grep -qxF "CMAKE_HOME_DIRECTORY:INTERNAL=$root" "$build/CMakeCache.txt" 2>/dev/null; then
    defaults=(--fresh -G Ninja -DCMAKE_BUILD_TYPE=Release -DTRAMA_UNITY=ON -DTRAMA_TESTS=OFF)
  fi
  cmake -S "$root" -B "$build" --log-level=WARNING "${defaults[@]}" "$@"
}

# compile --target TARGET...
compile() {
  cmake --build "$build" --parallel "$parallel_jobs" "$@"
}
