# vfdctl itself lists what may come next, so the completion cannot fall behind.
_vfdctl() {
    local words=() word index glued=
    # Bash splits words at "=" and ":", and vfdctl wants them whole.
    for ((index = 1; index <= COMP_CWORD; index++)); do
        word=${COMP_WORDS[index]}
        if [[ $index -gt 1 && ($word == [=:] || $glued) ]]; then
            words[${#words[@]} - 1]+=$word
        else
            words+=("$word")
        fi
        [[ $word == [=:] ]] && glued=yes || glued=
    done

    # A candidate replaces what follows the "=", and Bash keeps what precedes a ":".
    local typed=${words[${#words[@]} - 1]#*=} candidate
    local kept=${typed%"${typed##*:}"}
    COMPREPLY=()
    while IFS= read -r candidate; do
        [[ $candidate == "$typed"* ]] && COMPREPLY+=("${candidate#"$kept"}")
    done < <("$1" --complete "${words[@]}" 2>/dev/null)
    [[ ${COMPREPLY[0]-} != *= ]] || compopt -o nospace 2>/dev/null || :
}
complete -o default -F _vfdctl vfdctl
