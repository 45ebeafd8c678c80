package org.trda.discovery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trda.discovery.Surveys.assertRefused;
import static org.trda.discovery.Surveys.module;
import static org.trda.discovery.Surveys.survey;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trda.core.text.InputException;
import org.trda.discovery.survey.Survey;

/** Two modules of one size, so that any difference in their shares comes from the history. */
class HistoryTest {
    private TestProject project;
    private String first;

    @BeforeEach
    void start(@TempDir Path temp) throws IOException {
        project = new TestProject(temp).sources(50, "a/one.c", "a/two.c", "b/one.c", "b/two.c");
        first = project.commit(900, "Start");
    }

    private double shareOfA() throws InputException {
        return module(survey(project.folder), "a").share();
    }

    @Test
    void blendsSizeWithWorkAndGivesTheFacts() throws Exception {
        project.edit("b/one.c").commit(365, "Add a discount");
        project.edit("a/one.c").commit(0, "Fix the total");

        Survey survey = survey(project.folder);

        // The fix weighs 3, and the change of a year ago 1 / (1 + 4).
        double history = 0.7 * 3.2 / (3.2 + 3);
        assertEquals((1 - history) / 2 + history * 3 / 3.2, module(survey, "a").share(), 1e-12);
        assertEquals(1, module(survey, "a").share() + module(survey, "b").share(), 1e-12);
        assertEquals(
                "50% of the code, 100% of last year's changes, 1 fix",
                module(survey, "a").reason());
        assertEquals(
                "50% of the code, no changes last year, 1 before",
                module(survey, "b").reason());
    }

    @Test
    void followsAFileThatMovesAndChangesAtOnce() throws Exception {
        project.edit("b/one.c").commit(20, "Fix a crash");
        project.move("b/one.c", "a/renamed.c").edit("a/renamed.c").commit(10, "Reorganise");

        Survey survey = survey(project.folder);

        assertEquals(
                "75% of the code, 100% of last year's changes, 1 fix",
                module(survey, "a").reason());
        assertEquals(
                "25% of the code, no changes last year", module(survey, "b").reason());
    }

    @Test
    void botsReformatsMovesAndTestsDoNotCount() throws Exception {
        project.edit("a/one.c").by("dependabot[bot] <d@example.org>").commit(9, "Fix a version");
        project.file("a/two.c", project.text("a/two.c").replace(" = ", "=\t")).commit(8, "Tidy");
        project.edit("a/one.c").commit(7, "Apply clang-format");
        String listed = project.edit("a/one.c").commit(6, "New style");
        project.file(".git-blame-ignore-revs", listed + " # style\n").commit(5, "List it");
        project.move("a/one.c", "a/uno.c").commit(4, "Rename");
        project.sources(50, "a/tests/t.c").commit(3, "Fix the test");

        assertEquals(0.5, shareOfA());
    }

    @Test
    void aSweepDoesNotCount() throws Exception {
        String[] many = IntStream.range(0, 40).mapToObj(i -> "a/f" + i + ".c").toArray(String[]::new);
        project.sources(5, many).after().commit(900, "Start again");
        project.edit(many).commit(1, "Fix every import");

        assertEquals(0.75, shareOfA());
    }

    @Test
    void aMergeAddsNothingToTheCommitsThatItMerges() throws Exception {
        String side = project.edit("a/one.c").commit(10, "Fix a leak");
        project.after(first, side).commit(5, "Merge the fix for the leak");

        assertTrue(module(survey(project.folder), "a").reason().endsWith(", 1 fix"));
    }

    @Test
    void readsNothingLaterThanTheCommitAskedFor() throws Exception {
        String then = project.edit("a/one.c").commit(500, "Fix a leak");
        Survey before = survey(project.folder);
        project.sources(50, "c/new.c").edit("b/one.c").commit(1, "Fix more");

        Survey asOf = survey(project.folder, "main~1");

        assertEquals(before.modules(), asOf.modules());
        assertEquals(Optional.of(then), asOf.commit());
        assertRefused("no commit \"v9\"", () -> survey(project.folder, "v9"));
    }
}
