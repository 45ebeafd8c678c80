# What the installation checks share. They work in a scratch folder whose path has spaces.

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
place="$scratch/a path with spaces"
mkdir "$place" && cd "$place" || exit
failures=0
example=$root/bundles/org.trda.ui/examples/paper-ten-modules.trda

check() {
    if "$2" >"$scratch/output" 2>&1; then
        echo "PASSED $1"
    else
        sed 's/^/    /' "$scratch/output"
        echo "FAILED $1"
        failures=$((failures + 1))
    fi
}

# The example has no plan, so the word shows that one was made and saved.
has_plan() { ! grep -q '<allocation ' "$example" && grep -q '<allocation ' "$1"; }

logs_no_error() {
    ! grep -s -A 12 '^!ENTRY [^ ]* 4 ' "$1/.metadata/.log"
}
