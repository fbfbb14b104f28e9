# Commands and options come from vfdctl's own help, so they cannot fall behind.
_vfdctl() {
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} words=
    if [[ $current == = ]]; then
        current=
    elif [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    if ((COMP_CWORD == 1)); then
        words=$(LC_ALL=C "$1" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p')
    elif [[ $current == -* ]]; then
        words=$(LC_ALL=C "$1" "${COMP_WORDS[1]}" --help 2>/dev/null | sed -n 's/^  \(--[a-z0-9-]*\).*/\1/p')
    else
        case $previous in
        --model) words=$(LC_ALL=C "$1" --help | sed -n 's/^  --model MODEL *//p' | tr -d ,) ;;
        --device) words="auto virtual" ;;
        --align) words="left center right" ;;
        --at-quit) words="screen clock nothing" ;;
        --cursor) words="off steady blinking" ;;
        --font) words="5x7 5x7-proportional 3x5 tall" ;;
        --rotate) words="0 180" ;;
        clock) words="small big" ;;
        esac
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}
complete -o default -F _vfdctl vfdctl
