package org.trda.discovery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.trda.discovery.Surveys.assertNoted;
import static org.trda.discovery.Surveys.names;
import static org.trda.discovery.Surveys.paths;
import static org.trda.discovery.Surveys.survey;
import static org.trda.discovery.TestProject.code;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trda.core.text.InputException;
import org.trda.discovery.survey.Scope;
import org.trda.discovery.survey.Survey;

class BuildSystemsTest {
    private TestProject project;

    @BeforeEach
    void start(@TempDir Path temp) throws IOException {
        project = new TestProject(temp.resolve("shop"));
    }

    private Map<String, String> found() throws InputException {
        return names(survey(project.folder));
    }

    private static String pom(String name, String more) {
        return "<project><parent><artifactId>parent</artifactId></parent><artifactId>" + name + "</artifactId>" + more
                + "</project>";
    }

    @Test
    void maven() throws Exception {
        project.file("pom.xml", pom("all", "<packaging>pom</packaging>"))
                .file("core/pom.xml", pom("shop-core", ""))
                .file("web/pom.xml", pom("${prefix}-web", ""))
                .file(
                        "poms/old/pom.xml",
                        pom("old", "<build><sourceDirectory>${basedir}/../../legacy</sourceDirectory></build>"))
                .file("checks/pom.xml", pom("checks", "<packaging>eclipse-test-plugin</packaging>"))
                .file("core/src/it/one/pom.xml", pom("fixture", ""))
                .file("core/src/main/resources/archetype/pom.xml", pom("template", ""))
                .sources(
                        10,
                        "core/src/main/java/com/example/build/ChiSquareTest.java",
                        "web/src/main/java/W.java",
                        "legacy/L.java")
                .sources(10, "core/src/test/java/T.java", "core/src/it/one/src/main/java/F.java", "checks/src/C.java")
                .sources(10, "core/src/main/resources/archetype/src/main/java/App.java");

        assertEquals(Map.of("core", "shop-core", "web", "web", "poms/old", "old"), found());
        assertEquals(30, survey(project.folder).lines());
    }

    @Test
    void gradle() throws Exception {
        project.file("settings.gradle.kts", """
                        rootProject.name = "shop"
                        include(":app",
                            ":libs:net", ":store")
                        // include(":gone")
                        project(":store").projectDir = file("data/db")
                        """)
                .file("build.gradle.kts", "")
                .file("listed-by-a-loop/build.gradle", "")
                .sources(
                        10,
                        "app/src/main/kotlin/A.kt",
                        "app/src/androidTest/kotlin/B.kt",
                        "libs/net/src/jvmMain/kotlin/N.kt")
                .sources(
                        10,
                        "data/db/src/main/java/D.java",
                        "listed-by-a-loop/src/main/java/L.java",
                        "buildSrc/src/main/kotlin/P.kt");

        assertEquals(
                Map.of("app", "app", "libs/net", "net", "data/db", "store", "listed-by-a-loop", "listed-by-a-loop"),
                found());
        assertEquals(40, survey(project.folder).lines());
    }

    @Test
    void eclipse() throws Exception {
        project.file("a/META-INF/MANIFEST.MF", "Bundle-SymbolicName: org.shop.\r\n core;singleton:=true\r\n")
                .file("b/.project", "<projectDescription><name>Till &amp; co</name></projectDescription>")
                .file("org.shop.core.tests/META-INF/MANIFEST.MF", "Bundle-SymbolicName: org.shop.core.tests\n")
                .sources(10, "a/src/org/shop/A.java", "b/src/B.java", "org.shop.core.tests/src/org/shop/T.java");

        assertEquals(Map.of("a", "org.shop.core", "b", "Till & co"), found());
    }

    @Test
    void npmAndPnpm() throws Exception {
        project.file("package.json", "{\"name\": \"root\", \"workspaces\": {\"packages\": [\"packages/*\"]}}")
                .file("pnpm-workspace.yaml", "packages:\n  - 'apps/**' # all\n")
                .file("packages/build/package.json", "{\"name\": \"@shop/build\"}")
                .file("packages/ui/package.json", "{\"name\": \"@shop/ui\"}")
                .file("packages/ui/hooks/package.json", "{\"type\": \"module\"}")
                .file("packages/build/starter/package.json", "{\"name\": \"starter\", \"scripts\": {}}")
                .file("packages/build/starter/main.js", "start();\n")
                .file("apps/web/admin/package.json", "{ damaged")
                .sources(
                        10,
                        "packages/build/src/a.ts",
                        "packages/ui/index.tsx",
                        "packages/ui/hooks/h.js",
                        "apps/web/admin/m.vue")
                .sources(
                        10,
                        "packages/ui/dist/index.js",
                        "packages/ui/a.spec.ts",
                        "packages/ui/__tests__/t.js",
                        "packages/ui/t.d.ts")
                .sources(10, "node_modules/x/index.js", "jest.config.js");

        assertEquals(
                Map.of("packages/build", "@shop/build", "packages/ui", "@shop/ui", "apps/web/admin", "admin"), found());
        assertEquals(41, survey(project.folder).lines());
    }

    @Test
    void cargo() throws Exception {
        project.file("Cargo.toml", "[package]\nname = \"shop\" # the program\n[workspace]\nmembers = [\"crates/*\"]\n")
                .file("crates/io/Cargo.toml", "[[bin]]\nname = 'other'\n[package]\nname = 'shop-io'\n")
                .file(
                        "crates/io/src/lib.rs",
                        code("io", 10) + "#[cfg(test)]\nmod tests {\n    fn t() {\n    }\n}\nfn last() {}\n")
                .sources(
                        10,
                        "src/main.rs",
                        "build.rs",
                        "crates/io/benches/b.rs",
                        "crates/io/examples/e.rs",
                        "target/debug/x.rs");

        assertEquals(Map.of(".", "shop", "crates/io", "shop-io"), found());
        assertEquals(21, survey(project.folder).lines());
    }

    @Test
    void goPackagesOfOneModuleAndSeveralModules() throws Exception {
        project.file("go.mod", "module example.org/shop/v2\n")
                .file("internal/api/zz.go", "// Code generated by a tool. DO NOT EDIT.\npackage api\n")
                .sources(
                        10,
                        "shop.go",
                        "shop_test.go",
                        "cmd/till/main.go",
                        "internal/store/s.go",
                        "internal/store/sql/q.go")
                .sources(10, "vendor/x/x.go", "internal/store/testdata/t.go");
        assertEquals(Map.of(".", "shop", "cmd/till", "till", "internal/store", "store"), found());

        project.file("sdk/go.mod", "module \"example.org/shop/client\"\n").sources(10, "sdk/c.go");
        assertEquals(Map.of(".", "shop", "sdk", "client"), found());
    }

    @Test
    void python() throws Exception {
        project.file("pyproject.toml", "[tool.black]\nline-length = 100\n")
                .file("a/pyproject.toml", "[tool.poetry]\nname = \"shop-a\"\n")
                .file("b/setup.py", "from setuptools import setup\nsetup(\n    name='shop-b',\n)\n")
                .sources(
                        10,
                        "a/src/pa/__init__.py",
                        "b/pb/__init__.py",
                        "b/pb/test_x.py",
                        "b/conftest.py",
                        "a/docs/conf.py")
                .sources(10, "loose/__init__.py", "loose/inner/__init__.py");

        assertEquals(Map.of("a", "shop-a", "b", "shop-b", "loose", "loose"), found());
        assertEquals(40, survey(project.folder).lines());
    }

    @Test
    void aPackageMayHaveTheNameOfAnotherToolsOutput() throws Exception {
        project.sources(
                10, "coverage/core.py", "build/type_spec.go", "web/coverage/report.js", "build/lib/coverage/core.py");

        assertEquals(Set.of("coverage", "build"), found().keySet());
        assertEquals(20, survey(project.folder).lines());
    }

    @Test
    void dotNet() throws Exception {
        project.file("src/Core/Shop.Core.csproj", "\uFEFF<Project Sdk=\"Microsoft.NET.Sdk\"/>")
                .file("src/Rules/Shop.Rules.fsproj", "<Project/>")
                .file(
                        "src/Facts/Facts.csproj",
                        "<Project><ItemGroup><PackageReference Include=\"xunit\"/></ItemGroup></Project>")
                .sources(
                        10,
                        "src/Core/A.cs",
                        "src/Core/Form.Designer.cs",
                        "src/Core/obj/G.cs",
                        "src/Rules/R.fs",
                        "src/Facts/F.cs");

        assertEquals(Map.of("src/Core", "Shop.Core", "src/Rules", "Shop.Rules"), found());
        assertEquals(20, survey(project.folder).lines());
    }

    @Test
    void cmake() throws Exception {
        project.file("CMakeLists.txt", "project(shop)\nadd_subdirectory(net)\n# add_library(old a.c)\n")
                .file(
                        "net/CMakeLists.txt",
                        "ADD_LIBRARY( shopnet STATIC n.cpp)\nadd_library(shop::net ALIAS shopnet)\n")
                .file("net/tls/CMakeLists.txt", "target_sources(shopnet PRIVATE t.cpp)\n")
                .file("app/CMakeLists.txt", "add_executable(${PROJECT_NAME} m.c)\n")
                .sources(10, "net/n.cpp", "net/tls/t.cpp", "app/m.c", "third_party/z/z.c", "net/n_unittest.cc");

        assertEquals(Map.of("net", "shopnet", "app", "app"), found());
    }

    @Test
    void foldersServeWhereTheBuildDoesNotDivideTheCode() throws Exception {
        project.sources(
                10,
                "src/main/java/org/shop/a/A.java",
                "src/main/java/org/shop/a/deep/D.java",
                "src/main/java/org/shop/b/B.java");
        Map<String, String> packages = Map.of("src/main/java/org/shop/a", "a", "src/main/java/org/shop/b", "b");
        assertEquals(packages, found());

        project.file("pom.xml", pom("small", ""));
        assertEquals(Map.of(".", "small"), found());

        project.sources(1500, "src/main/java/org/shop/a/A.java", "src/main/java/org/shop/b/B.java");
        assertEquals(packages, found());
    }

    @Test
    void byFolderTakesEachFolderThatHoldsSourcesUnderANameOfItsOwn() throws Exception {
        project.sources(10, "m.c", "a/util/u.c", "b/Util/u.c", "b/src/s.c");

        assertEquals(
                Map.of(".", "shop", "a/util", "a/util", "b/Util", "b/Util", "b/src", "b/src"),
                names(survey(new Scope(true, List.of(), List.of()), project.folder)));
    }

    @Test
    void theUserOverrulesTheConventions() throws Exception {
        project.sources(10, "a/a.c", "b/b.c", "examples/e.c", "examples/old/o.c", "c/c.c")
                .file(".gitignore", "/c\n");

        Survey survey =
                survey(new Scope(false, List.of("examples"), List.of("./b/", "examples/old", "typo")), project.folder);

        assertEquals(Set.of("a", "examples"), paths(survey));
        assertEquals(20, survey.lines());
        assertNoted(survey, "\"typo\" matches no");
    }

    @Test
    void buildFilesReachNothingOutside(@TempDir Path outside) throws Exception {
        TestProject.write(outside.resolve("name.txt"), "from outside");
        project.file(
                        "a/pom.xml",
                        "<!DOCTYPE project [<!ENTITY x SYSTEM '"
                                + outside.resolve("name.txt").toUri() + "'>]>" + pom("&x;", ""))
                .file(
                        "b/pom.xml",
                        pom("b", "<build><sourceDirectory>../../..</sourceDirectory></build>" + "<x>".repeat(100_000)))
                .file("c/package.json", "[".repeat(100_000))
                .file("settings.gradle", "include '../up', " + "'a',".repeat(50_000))
                .sources(10, "a/A.java", "b/B.java", "c/c.js");

        assertEquals(Map.of("a", "a", "b", "b", "c", "c"), found());
    }
}
