# Starts the command line and the IDE, in a checkout and in the packaged product alike.

# start_cli FOLDER ARGUMENT...: FOLDER holds the jars, and may hold a cache of their classes that shortens the start.
start_cli() {
    folder=$1
    shift
    set -- -cp "$folder/*" org.trda.cli.Main "$@"
    if [ -f "$folder/classes.aot" ]; then
        set -- -XX:+IgnoreUnrecognizedVMOptions "-XX:AOTCache=$folder/classes.aot" "$@"
    fi
    # The JVM's own log goes to standard output, where it would corrupt the results.
    # shellcheck disable=SC2086 # The options are a list.
    exec "$JAVA_HOME/bin/java" -Xlog:disable -XX:+UseSerialGC -XX:-UsePerfData ${TRDA_JAVA_OPTIONS:-} "$@"
}

ide_usage() {
    cat <<'END'
Usage: trda ide [--workspace DIR] [FILE|FOLDER...]
Opens the workbench, with each FILE in an editor. A FOLDER of code is offered for planning.
      --workspace DIR   The folder that keeps projects and window settings.
END
}

# Refuses wrong arguments before anything is built or started.
check_ide_arguments() {
    while [ $# -gt 0 ]; do
        case $1 in
        -h | --help) ide_usage && exit 0 ;;
        --workspace) [ -n "${2:-}" ] || usage_error "--workspace needs a folder." && shift ;;
        --workspace=?*) ;;
        -*) usage_error "unknown option $1. See: trda ide --help" ;;
        *) [ -e "$1" ] || fail "$1: no such file or folder." ;;
        esac
        shift
    done
}

absolute() {
    case $1 in /*) printf '%s\n' "$1" ;; *) printf '%s\n' "$PWD/$1" ;; esac
}

# start_ide INSTALLATION DEFAULT_WORKSPACE ARGUMENT...
start_ide() {
    installation=$1 workspace=$2 previous=
    shift 2
    for argument; do
        shift
        case $previous:$argument in
        --workspace:*) workspace=$argument ;;
        *:--workspace) ;;
        *:--workspace=*) workspace=${argument#*=} ;;
        *) set -- "$@" "$(absolute "$argument")" ;;
        esac
        previous=$argument
    done
    exec "$JAVA_HOME/bin/java" -Xmx16m -XX:+UseSerialGC -cp "$installation/plugins/*" \
        org.trda.product.launch.RestartLoop "$installation" "$(absolute "$workspace")" "$@"
}
