package org.trda.discovery.files;

import static org.trda.discovery.files.Languages.words;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The names by which projects mark code that is not their product. */
final class Conventions {
    private static final Pattern WORD_BREAK = Pattern.compile("[-_. ]+|(?<=[a-z0-9])(?=[A-Z])");

    /** Any word of a folder's name, as in jvmTest, core.tests or test-utils. */
    private static final Set<String> TEST_WORDS = words("""
            test tests testing tst unittest unittests testsuite testdata testutil testutils testkit testlib itest itests
            e2e specs fixture fixtures benchmark benchmarks""");

    private static final Set<String> TEST_FOLDERS =
            words("it its t spec __mocks__ mock mocks bench benches jmh fuzz fuzzing cypress stubs");
    private static final Set<String> EXAMPLE_WORDS = words("example examples samples demo demos");
    private static final Set<String> EXAMPLE_FOLDERS =
            words("sample doc docs documentation userguide tutorial tutorials snippets playground website");
    private static final Set<String> VENDOR_FOLDERS = words("""
            vendor vendored _vendor third_party third-party thirdparty 3rdparty 3rd_party 3rd-party node_modules
            bower_components jspm_packages site-packages venv pods carthage flow-typed""");
    private static final Set<String> GENERATED_FOLDERS =
            words("generated __generated__ generated-sources src-gen xtend-gen __pycache__ cmakefiles single_include");
    private static final Set<String> TOOL_FOLDERS = words("buildsrc build-logic gradle");

    /** These names are ordinary words inside a source folder, as in src/build or internal/deps. */
    private static final Set<String> OUTER_GENERATED = words("build _build dist target out obj gen coverage");

    private static final Set<String> OUTER_VENDOR = words("external externals extern deps");
    private static final Set<String> OUTER_TOOLS = words("scripts script hack ci cmake");

    /** By extension: in these languages no tool makes a folder of such a name, so it is a package. */
    private static final Map<String, Set<String>> PACKAGE_NAMES = Map.of(
            "go", words("build dist target out obj coverage deps external script"),
            "py", words("target out obj coverage deps"));

    private static final Set<String> SOURCE_FOLDERS = words("src lib pkg internal cmd");
    private static final Set<String> MEMBER_FOLDERS = words("packages crates modules");
    private static final Set<String> PACKAGE_ROOTS = words("com org net io edu gov de fr uk ch nl cn jp dev");

    private static final Pattern TEST_FILE =
            Pattern.compile("(test[-_].*|tests?|conftest|.*[-_.](tests?|unittest|cy|e2e|bench|stories|test-d))\\.\\w+"
                    + "|.*[a-z0-9](Tests?|TestCase|IT)\\.(java|kt|scala|groovy|cs|fs|vb|php|swift|cpp|cc|m)"
                    + "|.*[a-z0-9]Spec\\.(scala|groovy|hs)|.*[-_.]spec\\.([cm]?[jt]sx?|rb|lua|cr|coffee)");
    private static final Pattern GENERATED_FILE = Pattern.compile(
            "(?i).*([-.]min\\.js|\\.bundle\\.js|\\.d\\.[cm]?ts|\\.pb\\.\\w+|\\.pb\\.gw\\.go|_pb2(_grpc)?\\.py|_pb\\.[jt]s"
                    + "|\\.(designer|g|g\\.i|freezed|gen)\\.\\w+|[._]generated\\.\\w+)|zz_generated.*");
    private static final Pattern TOOL_FILE = Pattern.compile("(?i)\\..*|(setup|noxfile|conanfile|versioneer)\\.py"
            + "|(gulpfile|gruntfile|.*\\.conf|.*\\.config)\\.[cm]?[jt]s|build\\.rs|package\\.swift");

    private Conventions() {}

    static Optional<Omission> ofFile(String path) {
        String name = FilePaths.name(path);
        boolean packaged = Languages.isPackaged(path);
        Optional<Omission> byFolder = ofFolder(
                FilePaths.parent(path), packaged, PACKAGE_NAMES.getOrDefault(FilePaths.extension(path), Set.of()));
        if (byFolder.isPresent()) {
            return byFolder;
        }
        if (FilePaths.segments(path).contains("obj") && name.matches(".*\\.(cs|fs|vb)")) {
            return Optional.of(Omission.GENERATED);
        }
        // A class under src/main is the product, though it be called ChiSquareTest.
        if (TEST_FILE.matcher(name).matches() && !(packaged && ("/" + path).contains("/src/main/"))) {
            return Optional.of(Omission.TESTS);
        }
        if (name.equals("module-info.java")) {
            return Optional.of(Omission.TOOLING);
        }
        if (GENERATED_FILE.matcher(name).matches()) {
            return Optional.of(Omission.GENERATED);
        }
        boolean tool = TOOL_FILE.matcher(name).matches() && !("/" + path).contains("/src/");
        return tool ? Optional.of(Omission.TOOLING) : Optional.empty();
    }

    static Optional<Omission> ofFolder(String folder) {
        return ofFolder(folder, false, Set.of());
    }

    private static Optional<Omission> ofFolder(String folder, boolean packaged, Set<String> ordinary) {
        boolean inner = false;
        String above = "";
        List<String> segments = FilePaths.segments(folder);
        for (int depth = 0; depth < segments.size(); depth++) {
            String name = segments.get(depth).toLowerCase(Locale.ROOT);
            if (packaged && above.equals("src") && name.endsWith("main")) {
                // Source files among the resources are templates.
                return Optional.of(Omission.EXAMPLES).filter(templates -> folder.contains("/main/resources"));
            }
            if (packaged && PACKAGE_ROOTS.contains(name)) {
                List<String> rest = segments.subList(depth, segments.size());
                return Optional.of(Omission.TESTS).filter(tests -> rest.contains("test") || rest.contains("tests"));
            }
            Optional<Omission> omission =
                    ofName(segments.get(depth), inner || MEMBER_FOLDERS.contains(above) || ordinary.contains(name));
            if (omission.isPresent()) {
                return omission;
            }
            inner |= SOURCE_FOLDERS.contains(name);
            above = name;
        }
        return Optional.empty();
    }

    private static Optional<Omission> ofName(String folderName, boolean inner) {
        String name = folderName.toLowerCase(Locale.ROOT);
        List<String> words = WORD_BREAK
                .splitAsStream(folderName)
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
        if (VENDOR_FOLDERS.contains(name) || !inner && OUTER_VENDOR.contains(name)) {
            return Optional.of(Omission.VENDORED);
        }
        if (GENERATED_FOLDERS.contains(name) || !inner && OUTER_GENERATED.contains(name)) {
            return Optional.of(Omission.GENERATED);
        }
        if (name.startsWith(".") || TOOL_FOLDERS.contains(name) || !inner && OUTER_TOOLS.contains(name)) {
            return Optional.of(Omission.TOOLING);
        }
        if (TEST_FOLDERS.contains(name) || words.stream().anyMatch(TEST_WORDS::contains)) {
            return Optional.of(Omission.TESTS);
        }
        return Optional.of(Omission.EXAMPLES).filter(examples -> EXAMPLE_FOLDERS.contains(name) || isExample(words));
    }

    /** The last word decides, or a first in the plural: com.example.shop and demo-core are products. */
    private static boolean isExample(List<String> words) {
        return !words.isEmpty()
                && (EXAMPLE_WORDS.contains(words.getLast())
                        || EXAMPLE_WORDS.contains(words.getFirst())
                                && words.getFirst().endsWith("s"));
    }
}
