package org.trda.discovery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trda.discovery.Surveys.assertNoted;
import static org.trda.discovery.Surveys.module;
import static org.trda.discovery.Surveys.survey;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trda.core.solver.Progress;
import org.trda.core.text.InputException;
import org.trda.discovery.faults.Backtest;
import org.trda.discovery.survey.Request;
import org.trda.discovery.survey.Scope;
import org.trda.discovery.survey.Survey;
import org.trda.discovery.survey.Surveyor;

class BacktestTest {
    private TestProject project;

    @BeforeEach
    void start(@TempDir Path temp) throws IOException {
        project = new TestProject(temp).sources(100, "small/s.c").sources(300, "large/l.c");
        project.commit(800, "Start");
    }

    private Survey tested() throws InputException {
        return Surveyor.survey(
                new Request(List.of(project.folder), Optional.empty(), Scope.USUAL, true, List.of()), Progress.NONE);
    }

    @Test
    void scoresThePlanOfItsDateAsASearchOverAllSplitsDoes() throws Exception {
        project.edit("small/s.c").commit(365, "Add a feature");
        double faults = module(survey(project.folder), "small").share();
        project.edit("small/s.c").commit(200, "Fix one");
        project.move("small/s.c", "large/s.c").commit(100, "Move");
        project.edit("large/s.c").commit(0, "Fix another");

        Backtest backtest = tested().backtest().orElseThrow();

        double best = 0;
        for (double hours = 0; hours <= 1; hours += 1e-5) {
            best = found(faults, hours) > found(faults, best) ? hours : best;
        }
        assertEquals(2, backtest.fixes());
        assertEquals(found(1, best), backtest.plan(), 1e-4);
        assertEquals(found(1, 0.5), backtest.even(), 1e-12);
        assertEquals(found(1, 0.25), backtest.bySize(), 1e-12);
        assertTrue(backtest.beatsSize());
    }

    /** The share of all faults that is found, given the small module's shares of the faults and of the hours. */
    private static double found(double faults, double hours) {
        return 1 - faults * Math.pow(0.6, hours / 0.25) - (1 - faults) * Math.pow(0.6, (1 - hours) / 0.75);
    }

    @Test
    void saysSoWhenSizeDoesAsWell() throws Exception {
        project.edit("small/s.c").commit(400, "Add a feature");
        project.edit("large/l.c").commit(0, "Fix it");

        Backtest backtest = tested().backtest().orElseThrow();

        assertTrue(backtest.plan() < backtest.bySize());
        assertTrue(backtest.verdict().contains("no better than a split by size"), backtest.verdict());
    }

    @Test
    void aYoungProjectIsScoredOverShorterStretches() throws Exception {
        project.edit("small/s.c").commit(750, "Fix one");
        project.edit("small/s.c").commit(710, "Fix another");

        assertTrue(tested().backtest().orElseThrow().verdict().contains("following 30 days"));
    }

    @Test
    void needsFixes() throws Exception {
        project.edit("small/s.c").commit(0, "Fix a typo");

        assertEquals(Optional.empty(), tested().backtest());
        assertNoted(tested(), "no back-test");
    }
}
