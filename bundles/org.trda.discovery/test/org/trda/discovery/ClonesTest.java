package org.trda.discovery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trda.discovery.Surveys.assertNoted;
import static org.trda.discovery.Surveys.assertRefused;
import static org.trda.discovery.Surveys.module;
import static org.trda.discovery.Surveys.paths;
import static org.trda.discovery.Surveys.survey;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.jgit.util.FS;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.trda.core.solver.Progress;
import org.trda.discovery.survey.FoundModule;
import org.trda.discovery.survey.Request;
import org.trda.discovery.survey.Scope;
import org.trda.discovery.survey.Survey;
import org.trda.discovery.survey.Surveyor;

class ClonesTest {
    private Path temp;
    private TestProject project;
    private String first;
    private String oldContent;
    private String head;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        temp = folder;
        project = new TestProject(temp.resolve("shop")).sources(50, "code/a/a.c", "code/b/b.c");
        oldContent = project.blob("code/a/a.c");
        first = project.commit(100, "Start");
        head = project.edit("code/a/a.c").commit(0, "Fix it");
    }

    @Test
    void aBareRepositoryAndALinkedWorkTreeReadLikeTheWorkTree() throws Exception {
        Path linked = project.gitDir.resolve("worktrees/second");
        TestProject.write(linked.resolve("HEAD"), head + "\n");
        TestProject.write(linked.resolve("commondir"), "../..\n");
        TestProject.write(temp.resolve("second/.git"), "gitdir: " + linked + "\n");

        List<FoundModule> expected = survey(project.folder).modules();

        assertEquals(expected, survey(project.gitDir).modules());
        assertEquals(expected, survey(temp.resolve("second")).modules());
    }

    @Test
    void aSubfolderHasItsOwnPathsAndItsHistory() throws Exception {
        assertTrue(module(survey(project.folder.resolve("code")), "a").reason().endsWith("1 fix"));
        assertEquals(Set.of("."), paths(survey(project.folder.resolve("code/b"))));
    }

    @Test
    void severalFoldersAreOneSystem() throws Exception {
        Path plain = new TestProject(temp.resolve("demo/till")).sources(50, "t.c").folder;

        Survey survey = survey(project.folder.resolve("code/a"), project.folder.resolve("code/b"), plain);

        assertEquals(Set.of("shop/code/a", "shop/code/b", "demo/till"), paths(survey));
        assertTrue(module(survey, "shop/code/a").reason().endsWith("100% of last year's changes, 1 fix"));
        assertNoted(survey, "Part of the code has no git history");
        assertTrue(module(survey(temp), "shop/code/a").reason().endsWith("1 fix"));
    }

    @Test
    void aShallowCloneSaysWhatItLacks() throws Exception {
        TestProject.write(project.gitDir.resolve("shallow"), head + "\n");
        project.lose(first);

        Survey survey = survey(project.folder);

        assertEquals(0.5, module(survey, "code/a").share());
        assertNoted(survey, "shallow clone");
    }

    @Test
    void missingObjectsAreNotedAndTheRestCounts() throws Exception {
        project.lose(oldContent);
        project.lose(project.blob("code/b/b.c"));

        Survey bare = survey(project.gitDir);
        assertEquals(100, bare.lines());
        assertTrue(module(bare, "code/a").reason().endsWith("1 fix"));
        assertNoted(bare, "content of 1 change");
        assertNoted(bare, "content of 1 source file");

        project.lose(first);
        assertNoted(survey(project.folder), "are missing");

        project.lose(head);
        assertEquals(Optional.empty(), survey(project.folder).commit());
        assertRefused("no commit at HEAD", () -> survey(project.gitDir));
    }

    @Test
    void aSubmoduleCountsOnceItIsCheckedOut() throws Exception {
        TestProject inner = new TestProject(project.folder.resolve("engine"), project.gitDir.resolve("modules/engine"));
        inner.sources(50, "e.c").commit(50, "Start");
        project.submodule("engine", inner.edit("e.c").commit(1, "Fix it")).commit(0, "Add the engine");
        assertNoted(survey(project.folder), "engine is not checked out");

        TestProject.write(inner.folder.resolve(".git"), "gitdir: ../.git/modules/engine\n");

        assertTrue(module(survey(project.folder), "engine").reason().endsWith("1 fix"));
        assertEquals(Set.of("code/a", "code/b"), paths(survey(project.gitDir)));
    }

    @Test
    void codeThatIsNotCommittedIsNamedOrReadFromTheDisk() throws Exception {
        project.sources(20, "fresh/f.c");

        assertNoted(survey(project.folder), "leaves out 1 new source file");
        Survey fresh = survey(project.folder.resolve("fresh"));
        assertEquals(20, fresh.lines());
        assertNoted(fresh, "no git history");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Making a link needs a privilege")
    void linksLeadNowhere() throws Exception {
        Path plain = new TestProject(temp.resolve("plain")).sources(10, "p.c").folder;
        Files.createSymbolicLink(plain.resolve("folder"), project.folder);
        Files.createSymbolicLink(plain.resolve("file.c"), project.folder.resolve("code/a/a.c"));
        Files.createSymbolicLink(plain.resolve("loop"), plain);
        TestProject.write(plain.resolve("inner/.git"), "gitdir: " + project.gitDir + "\n");
        project.link("code/out.c", "../../plain/p.c").commit(0, "Link");

        assertEquals(10, survey(plain).lines());
        assertNoted(survey(plain), "3 symbolic links");
        assertEquals(100, survey(project.folder).lines());
    }

    @Test
    void writesNothing() throws Exception {
        Map<Path, String> before = state();

        Surveyor.survey(
                new Request(List.of(project.folder), Optional.empty(), Scope.USUAL, true, List.of(first)),
                Progress.NONE);

        assertEquals(before, state());
        // JGit measures a file system's clock once, with files in the first repository there. It must not have.
        assertEquals(
                Duration.ofSeconds(2), FS.getFileStoreAttributes(project.gitDir).getFsTimestampResolution());
    }

    private Map<Path, String> state() throws IOException {
        Map<Path, String> state = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(temp)) {
            for (Path path : paths.toList()) {
                state.put(path, Files.size(path) + " " + Files.getLastModifiedTime(path));
            }
        }
        return state;
    }

    @Test
    void refusesWhatIsNoCodeAndCanBeCancelled() throws Exception {
        Path tests = new TestProject(temp.resolve("only")).sources(10, "tests/t.c").folder;

        assertRefused("no such folder", () -> survey(temp.resolve("absent")));
        assertRefused("This is a file", () -> survey(tests.resolve("tests/t.c")));
        assertRefused("no source files but tests", () -> survey(tests));
        assertRefused("no source files in", () -> survey(Files.createDirectory(temp.resolve("empty"))));
        assertRefused("not part of a git repository", () -> survey(tests, "HEAD"));
        Request request = new Request(List.of(project.folder), Optional.empty(), Scope.USUAL, false, List.of());
        assertThrows(CancellationException.class, () -> Surveyor.survey(request, () -> true));
    }
}
