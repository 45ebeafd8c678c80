# Runs the named benchmarks, or all. The one called "editor" needs the workbench; the others a plain class path.

run_bench() {
    editor=no status=0 named=$#
    for name; do
        shift
        if [ "$name" = editor ]; then editor=yes; else set -- "$@" "$name"; fi
    done
    if [ $# -gt 0 ] || [ "$named" -eq 0 ]; then
        build_if_stale bench
        # From Java 24 on, every JVM that JMH starts would warn of its use of Unsafe.
        quiet=--sun-misc-unsafe-memory-access=allow
        "$JAVA_HOME/bin/java" $quiet -version 2>/dev/null || quiet=
        # shellcheck disable=SC2086 # The options are a list.
        "$JAVA_HOME/bin/java" $quiet -Dtrda.root="$root" -Dtrda.shared="$root/../shared" ${TRDA_JAVA_OPTIONS:-} \
            -cp "$built/*" org.trda.bench.runner.Benchmarks "$@" || status=$?
    fi
    if [ $editor = yes ] || [ "$named" -eq 0 ]; then
        bench_editor || status=1
    fi
    return $status
}

bench_editor() {
    lock
    find_maven
    need_virtual_display
    say "building and running the editor benchmark"
    log=$state/bench-editor.log outcome=0
    (MAVEN_RUNNER=with_display run_maven clean verify -Dtrda.checks.phase=none \
        -Dtest=EditorBenchmark -Dsurefire.failIfNoSpecifiedTests=false \
        --projects "$(comma_separated "$WORKBENCH_MODULES bundles/org.trda.ui.tests")") >"$log" 2>&1 || outcome=1
    sed -n '/^Running .*EditorBenchmark/,/^Tests run/p' "$log" | sed '1d;$d'
    [ $outcome -eq 0 ] || say "the editor benchmark failed. See $log"
    return $outcome
}
