# shellcheck shell=bash
# Configures and builds the project. Sourced by the scripts, which set $root to the checkout.

# build_targets PRESET FOLDER TARGET...: quiet when nothing is out of date. Returns 1 if the build fails.
build_targets() {
    local preset=$1 folder=${root:?}/$2
    shift 2
    mkdir -p "$folder"
    (
        flock 9 # two scripts at once must not build over each other
        if [[ ! -e $folder/CMakeCache.txt || ! (-e $folder/build.ninja || -e $folder/Makefile) ]]; then
            echo "judge: building in $folder; the first time takes a few minutes" >&2
            cmake -S "$root" --preset "$preset" >/dev/null || exit 1
        fi
        local log=$folder/last-build.log
        cmake --build "$folder" --parallel "$(nproc)" --target "$@" 2>&1 | tee "$log" | show_build_steps
        ((PIPESTATUS[0] == 0)) || { cat "$log" >&2 && exit 1; }
    ) 9>"$folder/.lock" </dev/null
}

show_build_steps() {
    local line shown=
    while IFS= read -r line; do
        if [[ -t 2 && $line =~ ^(\[[0-9]+/[0-9]+\])\ (Building|Linking) ]]; then
            printf '\rjudge: building %s\e[K' "${BASH_REMATCH[1]}" >&2
            shown=yes
        fi
    done
    [[ -z $shown ]] || printf '\r\e[K' >&2
}
