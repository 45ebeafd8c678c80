package org.trda.model.progress;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.text.InputException;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.planning.Allocator;
import org.trda.model.progress.PlanChanges.Change;

/** Three equal modules, each of which is expected to show 22.5 failures in its first 200 hours. */
class PlanChangesTest {
    private static final Pattern COUNTS = Pattern.compile("(\\d+) failures? in .*, where ([\\d.]+) were expected");

    private static SystemModel afterPhaseOne(int... failures) throws InputException, NoPlanException {
        SystemModel model = Models.newSystem("Synthetic");
        for (int i = 0; i < failures.length; i++) {
            model.getStructure().getMembers().add(Models.newModule("M" + i));
        }
        PhaseEdits.setHours(model, List.of(600L, 600L, 600L));
        allocate(model);
        for (int i = 0; i < failures.length; i++) {
            Recording.record(Models.modules(model).get(i), 1, 200, failures[i]);
        }
        Recording.close(model, 1);
        return model;
    }

    private static List<Change> allocate(SystemModel model) throws NoPlanException {
        Allocator.allocate(model, 0, Progress.NONE).applyTo(model);
        return PlanChanges.of(model);
    }

    @Test
    void aVerdictAgreesWithTheCountAndWithTheHours() throws InputException, NoPlanException {
        SplittableRandom random = new SplittableRandom(1);
        int verdicts = 0;
        for (int run = 0; run < 12; run++) {
            for (Change change : allocate(afterPhaseOne(22, random.nextInt(70), random.nextInt(30)))) {
                Matcher counts = COUNTS.matcher(change.reason());
                assertTrue(counts.find(), change.reason());
                double ratio = Double.parseDouble(counts.group(1)) / Double.parseDouble(counts.group(2));
                boolean gained = change.hoursNow() > change.hoursBefore();
                assertTrue(!change.reason().contains("more testing") || gained && ratio > 1.1, change.toString());
                assertTrue(!change.reason().contains("less testing") || !gained && ratio < 0.9, change.toString());
                verdicts += change.reason().contains("than was thought") ? 1 : 0;
            }
        }
        assertTrue(verdicts >= 4, verdicts + " verdicts");
    }

    @Test
    void aLargerBudgetIsNotPutDownToTheModules() throws InputException, NoPlanException {
        SystemModel model = afterPhaseOne(22, 22, 22);
        Models.modules(model).forEach(module -> module.setUncertainty(0));
        PhaseEdits.setHours(model, List.of(600L, 600L, 900L));
        List<Change> changes = allocate(model);
        assertEquals(3, changes.size());
        changes.forEach(
                change -> assertTrue(change.reason().endsWith("300 more hours in the open phases."), change.reason()));
    }

    @Test
    void newFaultsRaiseTheFaultsLeftAndTheHours() throws InputException, NoPlanException {
        SystemModel model = afterPhaseOne(22, 22, 22);
        SoftwareModule changed = Models.modules(model).get(1);
        double before = Estimation.of(model).planningCurve(changed).faultsLeft(200);
        NewCode.set(changed, 1, 10);
        NewCode.add(changed, NewCode.currentPhase(model), 20);
        assertEquals(before + 30, Estimation.of(model).planningCurve(changed).faultsLeft(200), 0.1);
        Change largest = allocate(model).getFirst();
        assertEquals("M1", largest.module());
        assertTrue(largest.hoursNow() > largest.hoursBefore() + 50, largest.toString());
        assertTrue(largest.reason().contains("added 30 faults"), largest.reason());
        assertThrows(InputException.class, () -> NewCode.set(changed, 1, -1));
        NewCode.set(changed, 1, 0);
        assertFalse(changed.getNewFaults().stream().anyMatch(entry -> entry.getPhase() == 1));
    }
}
