# shellcheck shell=bash
# The judge itself says what may come next; where it says nothing, files do.
_judge() {
    mapfile -t COMPREPLY < <("$1" complete -- "${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null)
    # A kit's folder may have any name, so what is inserted is quoted.
    local index
    for index in "${!COMPREPLY[@]}"; do
        printf -v "COMPREPLY[index]" %q "${COMPREPLY[index]}"
    done
}
complete -o default -F _judge judge
