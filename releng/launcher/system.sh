# What TRDA needs from the machine: Java, a UTF-8 locale and, on Linux, desktop libraries.

say() { printf 'trda: %s\n' "$*" >&2; }
fail() { say "$@" && exit 1; }
usage_error() { say "$@" && exit 2; }
has() { command -v "$1" >/dev/null 2>&1; }
is_linux() { [ "$(uname -s)" = Linux ]; }

# In an ASCII locale Java cannot read arguments or file names with other characters.
use_utf8() {
    case $(locale charmap 2>/dev/null) in
    ANSI_X3.4-1968 | '') export LC_ALL=C.UTF-8 ;;
    US-ASCII) export LC_ALL=en_US.UTF-8 ;;
    esac
}

# find_java TOOL: sets JAVA_HOME to a Java 21 or newer that has TOOL (java or javac).
find_java() {
    use_java "$1" "${JAVA_HOME:-}" && return
    on_path=$(readlink -f "$(command -v "$1")" 2>/dev/null) || true
    for home in "${on_path%/bin/*}" /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
        "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* "${HOME:-}"/.asdf/installs/java/* \
        /Library/Java/JavaVirtualMachines/*/Contents/Home "${HOME:-}"/Library/Java/JavaVirtualMachines/*/Contents/Home \
        /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home; do
        use_java "$1" "$home" && return
    done
    fail "found no $1 of version 21 or newer. Install a JDK 21 or newer, or set JAVA_HOME to one."
}

use_java() {
    [ -n "$2" ] && [ -x "$2/bin/$1" ] && [ -r "$2/release" ] || return 1
    while IFS='=' read -r key value; do
        case $key=$value in
        JAVA_VERSION=\"2[1-9]* | JAVA_VERSION=\"[3-9][0-9]*)
            export JAVA_HOME="$2"
            return 0
            ;;
        esac
    done <"$2/release"
    return 1
}

has_gtk() {
    { PATH=$PATH:/sbin:/usr/sbin ldconfig -p || true; } 2>/dev/null | grep -q 'libgtk-3\.so\.0'
}

install_command() {
    if has apt-get; then
        echo "apt-get install -y --no-install-recommends $1"
    elif has dnf; then
        echo "dnf install -y $2"
    fi
}

# install_packages WHAT DEBIAN_PACKAGES FEDORA_PACKAGES: installs them if that needs no password, else says how.
install_packages() {
    install=$(install_command "$2" "$3")
    [ -n "$install" ] || fail "$1 is missing. Install it with your package manager (Debian calls it: $2)."
    if [ "$(id -u)" -eq 0 ]; then
        as_root="env"
    elif sudo -n true 2>/dev/null; then
        as_root="sudo"
    else
        fail "$1 is missing. Install it with: sudo $install"
    fi
    say "installing $1"
    if has apt-get; then
        "$as_root" apt-get update -qq >&2 || true
    fi
    "$as_root" env DEBIAN_FRONTEND=noninteractive sh -c "$install -q" </dev/null >&2 ||
        fail "could not install $1. Try: sudo $install"
}

need_gtk() {
    has_gtk || install_packages "GTK 3" "libgtk-3-0 librsvg2-common fonts-dejavu-core" "gtk3 dejavu-sans-fonts"
}

need_desktop() {
    is_linux || return 0
    [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ] ||
        fail "the IDE needs a display, and DISPLAY is not set. The other commands need none: see --help."
    need_gtk
}
