# Builds the command line, the IDE and the benchmarks on demand, and the distribution.

HEADLESS_MODULES="bundles/org.trda.core bundles/org.trda.model bundles/org.trda.exchange bundles/org.trda.discovery"
CLI_MODULES="$HEADLESS_MODULES bundles/org.trda.cli"
BENCH_MODULES="$CLI_MODULES releng/benchmarks"
WORKBENCH_MODULES="$HEADLESS_MODULES bundles/org.trda.ui features/org.trda.workbench.feature"
IDE_MODULES="$WORKBENCH_MODULES bundles/org.trda.product features/org.trda.feature releng/product"
BUILD_INPUTS="pom.xml bundles/pom.xml releng/target-platform releng/codegen"

comma_separated() { echo "$1" | tr ' ' ,; }

# build_if_stale cli|ide|bench: sets $built to the folder of an up-to-date build.
build_if_stale() {
    inputs=$BUILD_INPUTS
    case $1 in
    cli) modules=$CLI_MODULES title="the command line" ;;
    ide) modules=$IDE_MODULES title="the IDE" inputs="$inputs docs" ;;
    bench) modules=$BENCH_MODULES title="the benchmarks" ;;
    esac
    is_current "$1" && return
    lock
    is_current "$1" || rebuild "$1"
    unlock
}

# A deleted file shows in the time of its folder. A module's own folder is left out: every build touches it.
is_current() {
    [ -f "$state/$1/current" ] || return 1
    read -r generation <"$state/$1/current"
    built=$state/$1/$generation
    [ -d "$built" ] || return 1
    changed=$(
        cd "$root" || exit
        stamp=$state/$1/current
        # shellcheck disable=SC2086 # A list of paths without spaces.
        set -- $inputs
        for module in $modules; do
            set -- "$@" "$module"/*
        done
        find "$@" -name target -prune -o -name src-gen -prune -o -name test -prune -o -newer "$stamp" -print
    )
    [ -z "$changed" ]
}

# Each build gets a folder of its own, so that it pulls no files from under a program that is still running.
rebuild() {
    find_maven
    if [ -f "$state/$1/current" ]; then
        say "building $title"
    else
        say "building $title (the first build downloads its tools, and takes a few minutes)"
    fi
    generation=$(date +%Y%m%d-%H%M%S)
    built=$state/$1/$generation
    mkdir -p "$state/$1"
    # Written before the build, so that an edit made meanwhile counts as newer.
    echo "$generation" >"$state/$1/next"
    quick_build "$1" clean package -Dtrda.archives.phase=none --projects "$(comma_separated "$modules")"
    "keep_$1"
    previous=$(cat "$state/$1/current" 2>/dev/null) || true
    mv "$state/$1/next" "$state/$1/current"
    for old in "$state/$1"/*/; do
        case $old in "$built/" | "$state/$1/$previous/") ;; *) rm -rf "$old" ;; esac
    done
}

keep_cli() {
    mv "$root/bundles/org.trda.cli/target/lib" "$built"
    # From Java 25 on, a trial run can save its loaded classes for later runs. An older Java refuses the option.
    (cd "$built" && "$JAVA_HOME/bin/java" -XX:+UseSerialGC -XX:AOTCacheOutput=classes.aot -cp "$built/*" org.trda.cli.Main \
        allocate "$root/bundles/org.trda.ui/examples/paper-ten-modules.trda" --front 100 --format json) </dev/null >/dev/null 2>&1 || true
}

keep_bench() {
    mv "$root/releng/benchmarks/target/lib" "$built"
    cp "$root"/bundles/org.trda.cli/target/lib/* "$root"/releng/benchmarks/target/org.trda.benchmarks-*.jar "$built"
}

keep_ide() {
    plugins=$(find "$root/releng/product/target/products" -type d -name plugins | head -n 1)
    mv "${plugins%/plugins}" "$built"
}

run_package() {
    lock
    find_maven
    say "building the update site and the product archives"
    quick_build package clean package --activate-profiles all-platforms \
        --projects "$(comma_separated "$IDE_MODULES bundles/org.trda.cli features/org.trda.source.feature releng/site")"
    rm -rf "$root/dist"
    mkdir "$root/dist"
    mv "$root"/releng/product/target/archives/* "$root"/releng/site/target/trda-*.zip "$root/dist"
    printf '%s\n' "$root"/dist/*
}
