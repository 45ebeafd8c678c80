package org.trda.model.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trda.core.problem.Limits;
import org.trda.core.text.InputException;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.ObjectiveKind;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.TrdaPackage;
import org.trda.model.editing.Models;
import org.trda.model.editing.Pins;
import org.trda.model.planning.InputDigest;
import org.trda.model.planning.PlanView;
import org.trda.model.validation.ModelValidator;

class ModelFilesTest {
    @TempDir
    Path folder;

    private static String sample() throws IOException {
        return sample(1);
    }

    private static String sample(int version) throws IOException {
        try (InputStream in = ModelFilesTest.class.getResourceAsStream("format-" + version + ".trda")) {
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        }
    }

    private static SystemModel read(String text) throws InputException {
        return ModelFiles.read(text.getBytes(UTF_8), "m.trda");
    }

    private static String text(SystemModel model) {
        return new String(ModelFiles.toBytes(model), UTF_8);
    }

    private static void assertRefused(String text, String words) {
        String message = assertThrows(InputException.class, () -> read(text)).getMessage();
        assertTrue(message.matches("(?s)m\\.trda:\\d+: .*") && message.contains(words), message);
    }

    @Test
    void theSampleOfFormatOneOpensWholeAndSavesUnchanged() throws Exception {
        SystemModel model = read(sample());
        assertEquals(List.of(), ModelValidator.validate(model));
        assertFalse(InputDigest.isOutOfDate(model));
        assertEquals(sample(), text(model));
    }

    @Test
    void theSampleOfFormatTwoOpensWholeAndSavesUnchanged() throws Exception {
        SystemModel model = read(sample(2));
        assertEquals(List.of(), ModelValidator.validate(model));
        assertFalse(InputDigest.isOutOfDate(model));
        assertEquals(sample(2), text(model));
    }

    @Test
    void theSamplesTogetherUseEveryFeature() throws Exception {
        Set<String> unused = new TreeSet<>();
        TrdaPackage.eINSTANCE.eAllContents().forEachRemaining(part -> {
            if (part instanceof EStructuralFeature feature) {
                unused.add(feature.getName());
            }
        });
        EcoreUtil.<EObject>getAllContents(List.of(read(sample(1)), read(sample(2))))
                .forEachRemaining(element -> element.eClass().getEAllStructuralFeatures().stream()
                        .filter(element::eIsSet)
                        .forEach(feature -> unused.remove(feature.getName())));
        // Only a plan that misses its target, or leaves the optimum, has these.
        assertEquals(Set.of("extraHours", "hedged", "notes", "targetMissed"), unused);
    }

    @Test
    void aPlanOfFormatOneStaysCurrentButClaimsNoProofForOtherEstimates() throws Exception {
        PlanView plan = PlanView.of(read(sample())).orElseThrow();
        assertFalse(plan.outOfDate());
        assertEquals(List.of(95.5, 397.0, 0.0), plan.modules().getFirst().hours());
        assertTrue(plan.proof().isEmpty());
    }

    @Test
    void aFileTakesFormatTwoOnceItUsesAnAddition() throws Exception {
        List<Consumer<SystemModel>> additions = List.of(
                model -> model.setObjective(ObjectiveKind.FAULTS), model -> model.setCarryOver(false),
                model -> model.getPhases().getLast().setEndDate("2027-01-01"),
                        model -> Pins.set(Models.modules(model).getLast(), 2, 0));
        for (Consumer<SystemModel> addition : additions) {
            SystemModel model = read(sample());
            addition.accept(model);
            assertEquals(2, read(text(model)).getFormatVersion());
        }
    }

    @Test
    void absentAttributesKeepTheDefaultsOfFormatOne() throws InputException {
        SystemModel model = read("""
                <t:SystemModel xmlns:t="urn:trda:model" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" formatVersion="1">
                  <structure><members xsi:type="t:SoftwareModule"/></structure>
                </t:SystemModel>""");
        SoftwareModule module = Models.modules(model).getFirst();
        assertEquals(
                "[200.0, max, reliability, optimal, 1, 20, 200, 0.5, 0.5, 0.99, best/2, series, 1, goel-okumoto, 0.7]",
                List.of(
                                model.getMissionTime(),
                                model.getTimeRule(),
                                model.getObjective(),
                                model.getSolver(),
                                model.getSeed(),
                                model.getPopulation(),
                                model.getGenerations(),
                                model.getScaleFactor(),
                                model.getCrossoverRate(),
                                model.getThreshold(),
                                model.getStrategy(),
                                model.getStructure().getKind(),
                                model.getStructure().getNeeded(),
                                module.getGrowthModel(),
                                module.getUncertainty())
                        .toString());
        assertNotEquals(module.getId(), model.getStructure().getId());
    }

    @Test
    void oneEditChangesOneLine() throws Exception {
        SystemModel model = read(sample());
        Models.modules(model).getLast().setA(77);
        List<String> before = sample().lines().toList();
        List<String> after = text(model).lines().toList();
        assertEquals(
                1,
                IntStream.range(0, before.size())
                        .filter(i -> !before.get(i).equals(after.get(i)))
                        .count());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            formatVersion="1" | formatVersion="3" future="yes"                          | newer TRDA
            formatVersion="1" | formatVersion="1" xsi:schemaLocation="urn:x other.ecore" | unknown attribute "xsi:schemaLocation"
            <trda:SystemModel | <!DOCTYPE a [<!ENTITY e SYSTEM "x.txt">]><trda:SystemModel | DOCTYPE
            urn:trda:model    | urn:other                                               | not a TRDA model
            trda:Group        | xmi:Group                                               | unknown type xmi:Group
            <allocation       | <structure/><allocation                                 | a second <structure>
            <allocation       | <notes/><allocation                                     | unknown element <notes>
            kind="parallel"   | kind="ring"                                             | one of [series, parallel]
            needed="2"        | needed="two"                                            | not a whole number
            closed="true"     | closed="yes"                                            | true or false
            """)
    void damageIsNamedWithItsLine(String original, String replacement, String words) throws IOException {
        assertRefused(sample().replace(original, replacement), words);
    }

    @Test
    void conflictMarkersAreNamed() throws IOException {
        assertRefused(
                sample().replaceFirst("\n  <phases", "\n<<<<<<< HEAD\n  <phases"),
                "m.trda:3: the file has git conflict");
    }

    @Test
    void nestingIsLimitedAlikeInFilesAndInModels() throws InputException {
        SystemModel model = Models.newSystem("deep");
        Group innermost = model.getStructure();
        for (int depth = 1; depth < Limits.NESTING; depth++) {
            innermost.getMembers().add(Models.newGroup(GroupKind.SERIES, ""));
            innermost = (Group) innermost.getMembers().getFirst();
        }
        innermost.getMembers().add(Models.newModule("core"));
        assertFalse(ModelValidator.hasErrors(read(text(model))));
        innermost.getMembers().add(Models.newGroup(GroupKind.SERIES, ""));
        assertTrue(ModelValidator.validate(model).stream()
                .anyMatch(finding -> finding.message().contains("nest")));
        assertRefused(text(model), "nested deeper");
    }

    @Test
    void aFileOverTheLimitIsRefusedUnread() throws IOException {
        Path file = folder.resolve("large.trda");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1);
        }
        assertTrue(assertThrows(InputException.class, () -> ModelFiles.read(file))
                .getMessage()
                .contains("64 MB"));
    }

    @Test
    void aModelWithErrorsAndOddTextStillSaves() throws InputException {
        SystemModel model = Models.newSystem("bell\u0007");
        model.setMissionTime(Double.NaN);
        model.setDescription("&".repeat(150_000));
        ModelFiles.write(model, folder.resolve("m.trda"));
        SystemModel loaded = ModelFiles.read(folder.resolve("m.trda"));
        assertEquals("bell\uFFFD", loaded.getName());
        assertEquals(model.getDescription(), loaded.getDescription());
        assertEquals(2, ModelValidator.validate(loaded).size());
    }

    @Test
    void aNewerFileIsNeverOverwritten() throws IOException {
        String newer = sample().replace("formatVersion=\"1\"", "formatVersion=\"3\"");
        Path file = Files.writeString(folder.resolve("m.trda"), newer);
        assertThrows(InputException.class, () -> ModelFiles.write(Models.newSystem("other"), file));
        assertEquals(newer, Files.readString(file));
    }

    @Test
    void otherEmfToolsGetTheSameChecks() throws IOException {
        Resource resource = new TrdaResourceFactory().createResource(URI.createURI("m.trda"));
        resource.load(new ByteArrayInputStream(sample().getBytes(UTF_8)), null);
        assertTrue(resource.getContents().getFirst() instanceof SystemModel);
        resource.unload();
        byte[] linked = sample().replace("<allocation ", "<allocation href=\"a.trda#/\" ")
                .getBytes(UTF_8);
        assertThrows(IOException.class, () -> resource.load(new ByteArrayInputStream(linked), null));
    }
}
