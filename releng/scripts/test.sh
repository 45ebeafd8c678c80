# Runs every check and test, and ends with one line that counts them.

# with_display COMMAND...: on Linux the workbench runs on a virtual display, undisturbed by the desktop.
with_display() {
    if is_linux; then
        env -u WAYLAND_DISPLAY GDK_BACKEND=x11 NO_AT_BRIDGE=1 \
            xvfb-run --auto-servernum --server-args='-screen 0 1280x1024x24 -noreset' "$@"
    else
        "$@"
    fi
}

need_virtual_display() {
    is_linux || return 0
    need_gtk
    { has xvfb-run && has xauth; } || install_packages Xvfb "xvfb xauth" "xorg-x11-server-Xvfb xorg-x11-xauth"
}

# Most of what Maven prints is Tycho's account of the target platform. The log keeps it.
without_noise() {
    while IFS= read -r line; do
        case $line in
        '[INFO] Building '*']' | '[INFO] Tests run'* | '[INFO] BUILD'*) printf '%s\n' "$line" ;;
        '[INFO]'* | *'digest algorithm'* | *gtk_box_gadget_distribute* | '' | WARNING:*Unsafe* | WARNING:*ModuleHelper*) ;;
        *) printf '%s\n' "$line" ;;
        esac
    done
}

run_test() {
    lock
    find_maven
    need_virtual_display
    log=$state/test.log
    {
        (MAVEN_RUNNER=with_display run_maven clean verify --fail-at-end) && echo 'PASSED build' || echo 'FAILED build'
        check_scripts
        check_installation
    } 2>&1 | tee "$log" | without_noise
    summarise "$log"
}

check_scripts() {
    if ! has shellcheck; then
        echo 'SKIPPED shell scripts: shellcheck is not installed'
    elif (cd "$root" && shellcheck --check-sourced trda .ci/run releng/launcher/trda releng/launcher/macos/trda* releng/install-check/run releng/install-check/windows); then
        echo 'PASSED shell scripts'
    else
        echo 'FAILED shell scripts'
    fi
}

check_installation() {
    if ! is_linux; then
        echo 'SKIPPED installation: it is checked on Linux only'
    elif ! [ -d "$root/releng/product/target/archives" ]; then
        echo 'FAILED installation: the product was not built'
    else
        with_display "$root/releng/install-check/run" || echo 'FAILED installation'
    fi
}

# Adds the totals that Surefire prints for each module to the PASSED, FAILED and SKIPPED lines of the scripts.
summarise() {
    awk '
        /Tests run: [0-9]+, Failures: [0-9]+, Errors: [0-9]+, Skipped: [0-9]+$/ {
            sub(/.*Tests run: /, "")
            split($0, count, /[^0-9]+/)
            passed += count[1] - count[2] - count[3] - count[4]
            failed += count[2] + count[3]
            skipped += count[4]
        }
        /^PASSED / { passed++ }
        /^PASSED build$/ { built = 1 }
        /^FAILED / { failed++ }
        /^SKIPPED / { skipped++ }
        END {
            printf "%d passed, %d failed, %d skipped\n", passed, failed, skipped
            exit (failed > 0 || !built)
        }' "$1"
}
