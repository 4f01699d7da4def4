#!/bin/bash
# Installs the compilers, and builds the judge from the sources in engine/.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")"
# shellcheck source=/dev/null
source engine/scripts/packages.sh

# shellcheck disable=SC2154
install_missing "${build_packages[@]}" python3
# shellcheck disable=SC2154
for package in "${language_packages[@]}"; do
    # Ubuntu 22.04's default JDK is older than the judge needs.
    if [[ $package == default-jdk-headless ]] && (install_missing openjdk-17-jdk-headless); then
        continue
    fi
    (install_missing "$package") || echo "$package is missing, so its language cannot be judged" >&2
done

# A compiler may take most of a gigabyte.
memory=$(cat /sys/fs/cgroup/memory.max /sys/fs/cgroup/memory/memory.limit_in_bytes 2>/dev/null || true)
jobs=$(awk -v limit="${memory%%$'\n'*}" -v cores="$(nproc)" '/^MemAvailable:/ {
    jobs = $2 / 2^20
    if (limit + 0 > 0 && limit / 2^30 < jobs) jobs = limit / 2^30
    print jobs < 1 ? 1 : (jobs > cores ? cores : int(jobs))
}' /proc/meminfo)
unity=$([[ ${jobs:-1} == 1 ]] && echo OFF || echo ON)

cmake -S engine -B engine/build -G Ninja -DCMAKE_BUILD_TYPE=Release -DJUDGE_TESTS=OFF -DJUDGE_UNITY="$unity"
cmake --build engine/build --parallel "${jobs:-1}"
python3 -B autograder.py --prepare
