# Runs a Maven that is new enough for Tycho, one build at a time.

MAVEN_VERSION=3.9.16

# Sets $maven: the installed one if it will do, else one that the installed one fetches.
find_maven() {
    maven=$state/apache-maven-$MAVEN_VERSION/bin/mvn
    [ -x "$maven" ] && return
    has mvn || install_packages Maven maven maven
    case $(cd / && mvn --batch-mode --version 2>/dev/null) in
    *'Apache Maven 3.9.9'* | *'Apache Maven 3.9.'[1-9][0-9]*) maven=mvn ;;
    *) fetch_maven ;;
    esac
}

fetch_maven() {
    say "fetching Maven $MAVEN_VERSION"
    download=$state/download
    rm -rf "$download"
    # From outside the checkout, whose own build an old Maven cannot read.
    (cd / && mvn --batch-mode --quiet org.apache.maven.plugins:maven-dependency-plugin:3.1.2:copy \
        "-Dartifact=org.apache.maven:apache-maven:$MAVEN_VERSION:tar.gz:bin" "-DoutputDirectory=$download") \
        </dev/null >"$state/maven.log" 2>&1 || fail "could not fetch Maven $MAVEN_VERSION. See $state/maven.log"
    tar -xzf "$download"/*.tar.gz -C "$download"
    mv "$download/apache-maven-$MAVEN_VERSION" "$state"
    rm -rf "$download"
}

# Builds share the target/ folders, so they take turns. The lock names its process, and is void once that has ended.
lock() {
    mkdir -p "$state"
    announced=
    until ln -s $$ "$state/lock" 2>/dev/null; do
        if ! holder=$(readlink "$state/lock"); then
            [ -w "$state" ] || fail "cannot build, because $state is not writable."
        elif ! kill -0 "$holder" 2>/dev/null; then
            [ "$(readlink "$state/lock")" != "$holder" ] || rm -f "$state/lock"
        else
            [ -n "$announced" ] || say "waiting for another build (process $holder)"
            announced=yes
            sleep 1
        fi
    done
    trap unlock EXIT
    trap 'exit 130' INT TERM HUP
}

unlock() {
    rm -f "$state/lock"
    trap - EXIT INT TERM HUP
}

# run_maven ARGUMENT...: under $MAVEN_RUNNER, if set. A build is too short for the optimising JIT compiler to pay.
run_maven() (
    cd "$root" || exit
    export MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC ${MAVEN_OPTS:-}"
    "${MAVEN_RUNNER:-command}" "$maven" --no-transfer-progress "$@" </dev/null
)

# quick_build NAME ARGUMENT...: builds without tests and checks, and shows Maven's output only if it fails.
quick_build() {
    log=$state/$1.log
    shift
    run_maven -Dmaven.test.skip -Dtrda.checks.phase=none "$@" >"$log" 2>&1 || {
        grep '^\[ERROR\]' "$log" | head -n 40 >&2
        fail "the build failed. The whole log is $log"
    }
}
