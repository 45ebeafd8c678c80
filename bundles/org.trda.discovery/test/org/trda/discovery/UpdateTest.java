package org.trda.discovery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.trda.discovery.Surveys.assertRefused;
import static org.trda.discovery.Surveys.module;
import static org.trda.discovery.Surveys.survey;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trda.core.solver.Progress;
import org.trda.core.text.InputException;
import org.trda.discovery.survey.Request;
import org.trda.discovery.survey.Survey;
import org.trda.discovery.survey.Surveyor;
import org.trda.discovery.update.DiscoveredModels;
import org.trda.discovery.update.ModelRefresh;
import org.trda.discovery.update.ModuleChange;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.ObjectiveKind;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.LastRelease;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.editing.StructureEdits;
import org.trda.model.file.ModelFiles;
import org.trda.model.validation.ModelValidator;

class UpdateTest {
    private Path home;
    private TestProject project;
    private SystemModel model;

    @BeforeEach
    void start(@TempDir Path temp) throws Exception {
        home = temp.resolve("plans");
        project = new TestProject(temp.resolve("shop"))
                .sources(100, "a/a.c", "b/b.c")
                .sources(200, "c/c.c");
        project.commit(100, "Start");
        model = DiscoveredModels.create(survey(project.folder), Optional.of(new LastRelease(500, 32, 8)), home);
    }

    private SoftwareModule named(String name) {
        return Models.modules(model).stream()
                .filter(module -> module.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Through the file, as a later command would. */
    private List<String> update() throws InputException {
        model = ModelFiles.read(ModelFiles.toBytes(model), "model");
        Request request = new Request(
                DiscoveredModels.folders(model, home),
                Optional.empty(),
                DiscoveredModels.scope(model),
                false,
                DiscoveredModels.commits(model));
        List<ModuleChange> changes =
                ModelRefresh.apply(model, Surveyor.survey(request, Progress.NONE), Optional.empty(), home);
        ModelValidator.requireValid(model, "model");
        return changes.stream()
                .map(change -> change.kind() + " " + change.module())
                .toList();
    }

    @Test
    void theLastReleasesHoursSplitBySizeLeaveItsEscapedFaults() {
        List<SoftwareModule> modules = Models.modules(model);

        assertEquals(40, modules.stream().mapToDouble(SoftwareModule::getA).sum(), 1e-9);
        assertEquals(
                8,
                modules.stream()
                        .mapToDouble(module -> module.getA() * Math.exp(-module.getB() * 500 * module.getSize() / 0.4))
                        .sum(),
                1e-9);
        assertEquals(ObjectiveKind.FAULTS, model.getObjective());
        assertEquals("../shop", model.getSources().getFirst().getFolder());
        assertEquals(Optional.empty(), LastRelease.caution(model));
    }

    @Test
    void theSameCodeChangesNothing() throws Exception {
        String before = new String(ModelFiles.toBytes(model), StandardCharsets.UTF_8);

        assertEquals(List.of(), update());
        assertEquals(before, new String(ModelFiles.toBytes(model), StandardCharsets.UTF_8));
    }

    @Test
    void keepsStructureNamesAndEditsAndRefreshesTheRest() throws Exception {
        StructureEdits.group(List.of(named("a"), named("b")), GroupKind.PARALLEL, "Pair");
        named("a").setA(77);
        named("b").setName("Billing");
        project.sources(100, "a/more.c", "d/d.c")
                .move("b/b.c", "billing/b.c")
                .delete("c/c.c")
                .commit(0, "Grow");

        assertEquals(List.of("ADDED d", "REMOVED c", "MOVED Billing", "CHANGED a"), update());

        assertEquals(77, named("a").getA());
        assertEquals(0.2, named("a").getSize());
        assertEquals(Math.log(5) / 250, named("a").getB(), 1e-12);
        assertEquals("billing", named("Billing").getPath());
        assertEquals(List.of(named("a"), named("Billing")), ((Group) named("a").eContainer()).getMembers());
        assertEquals(model.getStructure(), named("d").eContainer());
    }

    @Test
    void aDeletedModuleStaysDeletedAndOneWithTheUsersWorkStays() throws Exception {
        StructureEdits.delete(List.of(named("a")));
        named("b").setMinHours(10);
        project.move("a/a.c", "moved/a.c").delete("b/b.c").commit(0, "Shrink");

        assertEquals(List.of("ORPHANED b", "CHANGED c"), update());
        assertEquals(2, Models.modules(model).size());
    }

    @Test
    void codeWrittenDuringTestAddsNewFaultsOnce() throws Exception {
        PhaseEdits.setHours(model, List.of(100L, 100L));
        model.getPhases().getFirst().setClosed(true);
        project.sources(50, "a/more.c").commit(2, "Add a feature");
        project.edit("b/b.c").by("renovate[bot] <r@example.org>").commit(1, "Bump");

        assertEquals(List.of("CHANGED a"), update());
        assertEquals(List.of(), update());

        assertEquals(5, named("a").getNewFaults().getFirst().getFaults(), 1e-9);
        assertEquals(10, named("a").getA(), 1e-9);
        assertEquals(20, named("c").getA(), 1e-9);
    }

    @Test
    void otherFiguresRescaleWhatTheUserHasNotEdited() {
        named("a").setA(77);

        LastRelease.rescaling(model, () -> model.setReleaseFound(72.0));

        assertEquals(77, named("a").getA());
        assertEquals(40, named("c").getA(), 1e-9);
        assertEquals(Math.log(10) / 250, named("c").getB(), 1e-12);
    }

    @Test
    void refusesAnotherProject(@TempDir Path other) throws Exception {
        Survey foreign = survey(new TestProject(other).sources(10, "x/x.c", "y/y.c").folder);

        assertRefused("None of its modules", () -> ModelRefresh.requireSameCode(model, foreign, "model"));
    }
}
