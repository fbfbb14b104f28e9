# Fetches from Debian's archive without touching the system's own sources or packages. For scripts
# that have set $cache.

find_mirror() {
    apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p | grep . && return
    echo "This needs Debian's package lists. Run it on Debian, after \"apt-get update\"." >&2
    return 1
}

# Usage: private_apt SUITE ARGUMENT... It runs apt-get on that suite of the system's mirror.
private_apt() {
    local state=$cache/apt/$1 suite=$1 mirror
    shift
    local options=(-o "Dir::Etc::SourceList=$state/sources.list" -o Dir::Etc::SourceParts=-
        -o "Dir::State=$state" -o "Dir::State::status=$state/status" -o "Dir::Cache=$state/cache"
        -o APT::Sandbox::User="$(id -un)" -o Debug::NoLocking=1 -o Acquire::Retries=3)
    if [ ! -f "$state/updated" ]; then
        mirror=$(find_mirror) || return
        mkdir -p "$state/lists/partial" "$state/cache/archives/partial"
        : >"$state/status"
        printf "%s [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] %s $suite main\n" \
            deb "$mirror" deb-src "$mirror" >"$state/sources.list"
        apt-get "${options[@]}" -qq --error-on=any update >&2 && touch "$state/updated" || return
    fi
    apt-get "${options[@]}" "$@"
}
