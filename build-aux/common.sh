# Shared by the scripts here and .ci/run, which set $root first.

cache=${XDG_CACHE_HOME:-$HOME/.cache}/vfd-panel-build
version=$(sed -n "s/^  version: '\(.*\)',$/\1/p" "$root/meson.build")
build_packages="gcc libc6-dev meson pkg-config gettext libgtk-4-dev libgtk-4-bin librsvg2-bin libadwaita-1-dev libhidapi-dev libserialport-dev
    libjansson-dev libgif-dev libfreetype-dev libpulse-dev libkissfft-dev libudev-dev libx11-dev
    adwaita-icon-theme librsvg2-common webp-pixbuf-loader fonts-dejavu-core"
test_packages="umockdev libumockdev-dev weston xvfb xclip xdotool libxtst-dev bubblewrap openbox libunwind-dev dbus-daemon dbus-bin gcc-avr avr-libc libsimavr-dev libelf-dev
    appstream desktop-file-utils libglib2.0-bin shared-mime-info locales at-spi2-core libatspi2.0-dev
    lcdproc libio-lcdproc-perl mpv mpv-mpris flac pulseaudio pulseaudio-utils pipewire pipewire-pulse wireplumber
    fonts-noto-color-emoji fonts-misaki console-setup-linux xfonts-base xfonts-utils fonts-wqy-microhei"

sudo=
[ "$(id -u)" = 0 ] || sudo=sudo

install_missing() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian; assuming that the libraries named in README.md are installed." >&2
        return
    fi
    missing=
    for package in "$@"; do
        dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' ||
            missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    echo "Installing missing packages:$missing" >&2
    $sudo apt-get update -qq
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
}

# Usage: configure FOLDER [MESON OPTION...]
configure() {
    folder=$1
    shift
    if [ ! -f "$folder/build.ninja" ]; then
        meson setup "$folder" "$root" "$@"
    elif [ $# -gt 0 ]; then
        # A folder learns of an option that is newer than itself only when it is set up again.
        meson configure "$folder" "$@" >/dev/null ||
            { meson setup --reconfigure "$folder" "$root" && meson configure "$folder" "$@"; }
    fi
}
