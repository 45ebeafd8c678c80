package org.trda.exchange.modules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.trda.core.growth.GrowthModels;
import org.trda.core.text.InputException;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.file.ModelFiles;
import org.trda.model.validation.ModelValidator;

class ModuleTableProperties {
    private static final List<String> NAMES = List.of(
            "=SUM(A1)",
            "<script>",
            "数据库 & \"cache\"",
            "Total",
            "module",
            "a > b",
            ">",
            "x [series]",
            "C:\\[1]\\",
            "\\>",
            "none",
            "-",
            "(system)",
            "Disk",
            "disk",
            "1,234",
            "'=",
            "two\nlines",
            "a;b\tc",
            "_x0041_",
            "<<<<<<< HEAD",
            "---",
            "😀");
    private static final List<String> DAMAGE =
            List.of("\"", ",", ";", "\t", "\0", "NaN", "Infinity", "1e999", "-", "\n<<<<<<< HEAD\n", "\n", " > ", "é");

    @Property(tries = 200, seed = "1")
    void anExportedTableImportsToTheSameModel(@ForAll long seed) throws InputException {
        SystemModel model = randomModel(new Random(seed));
        ModuleExport export = ModuleExport.of(model);
        assertEquals(List.of(), export.losses());
        for (byte[] file : List.of(export.toCsv(), export.toXlsx())) {
            ImportedTable back = ModuleTables.toModel(ModuleTexts.columns(file), model.getName());
            assertEquals(
                    new String(ModelFiles.toBytes(model), UTF_8), new String(ModelFiles.toBytes(back.model()), UTF_8));
            assertEquals(List.of(), back.warnings());
            assertEquals(
                    0,
                    ModuleTables.previewUpdate(ModuleTexts.columns(file), model).added());
        }
    }

    @Property(tries = 1000, seed = "2")
    void aDamagedTextGivesAMessageOrEveryRow(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder("subsystem,module,a,b,x,y,z\n");
        int rows = 3 + random.nextInt(5);
        for (int i = 0; i < rows; i++) {
            text.append("S" + i / 2 + ",m" + i + ",3" + i + ".5,0.006,3.5,6.1,4.05\n");
        }
        int at = random.nextInt(text.length());
        if (random.nextBoolean()) {
            text.insert(at, DAMAGE.get(random.nextInt(DAMAGE.size())));
        } else {
            text.deleteCharAt(at);
        }
        try {
            ImportedTable table = ModuleTexts.imported(text.toString());
            assertFalse(ModelValidator.hasErrors(table.model()));
            boolean whole = table.added() == rows
                    && Models.modules(table.model()).stream().allMatch(module -> module.getZ() != null);
            assertTrue(whole || !table.warnings().isEmpty(), text::toString);
        } catch (InputException e) {
            assertNamesTheFile(e);
        }
    }

    @Property(tries = 300, seed = "3")
    void aDamagedWorkbookGivesAMessageOrEveryModule(@ForAll long seed) {
        Random random = new Random(seed);
        SystemModel model = randomModel(random);
        try {
            ImportedTable table = ModuleTables.toModel(
                    ModuleTexts.columns(damage(ModuleExport.of(model).toXlsx(), random)), "t");
            assertEquals(
                    ModuleTexts.outline(model.getStructure()),
                    ModuleTexts.outline(table.model().getStructure()));
        } catch (InputException e) {
            assertNamesTheFile(e);
        }
    }

    @Property(tries = 500, seed = "4")
    void damagedBytesGiveAMessageOrAValidModel(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] file = damage(ModuleExport.of(randomModel(random)).toCsv(), random);
        try {
            assertFalse(ModelValidator.hasErrors(
                    ModuleTables.toModel(ModuleTexts.columns(file), "t").model()));
        } catch (InputException e) {
            assertNamesTheFile(e);
        }
    }

    private static void assertNamesTheFile(InputException e) {
        assertTrue(e.problems().stream().allMatch(line -> line.startsWith("t.csv")), e::getMessage);
    }

    private static byte[] damage(byte[] file, Random random) {
        byte[] damaged = Arrays.copyOf(file, random.nextInt(4) == 0 ? 1 + random.nextInt(file.length) : file.length);
        damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
        return damaged;
    }

    private static SystemModel randomModel(Random random) {
        SystemModel model = Models.newSystem("t");
        fill(model, model.getStructure(), 3, random);
        Models.deriveIdsFromNames(model);
        return model;
    }

    private static void fill(SystemModel model, Group group, int depth, Random random) {
        int members = 1 + random.nextInt(3);
        if (random.nextBoolean()) {
            group.setKind(GroupKind.PARALLEL);
            group.setNeeded(1 + random.nextInt(members));
        }
        for (int i = 0; i < members; i++) {
            String name = NAMES.get(random.nextInt(NAMES.size()));
            if (depth > 0 && random.nextBoolean()) {
                Group inner = Models.newGroup(GroupKind.SERIES, random.nextInt(4) == 0 ? "" : name);
                group.getMembers().add(inner);
                fill(model, inner, depth - 1, random);
            } else {
                group.getMembers().add(randomModule(Models.uniqueName(model, name), random));
            }
        }
    }

    private static SoftwareModule randomModule(String name, Random random) {
        SoftwareModule module = Models.newModule(name);
        module.setA(random.nextInt(100_000) / 1000.0);
        module.setB(Math.exp(-20 * random.nextDouble()));
        if (random.nextBoolean()) {
            module.setGrowthModel(GrowthModels.ALL
                    .get(random.nextInt(GrowthModels.ALL.size()))
                    .id());
            module.setShape(0.5 + random.nextDouble());
            module.setUncertainty(random.nextDouble());
            module.setSize(4.0);
            module.setFaultDensity(module.getA() / 4);
            module.setDescription(NAMES.get(random.nextInt(NAMES.size())));
        }
        if (random.nextBoolean()) {
            module.setX(random.nextDouble());
            module.setY(random.nextDouble());
            module.setZ(-random.nextDouble());
            module.setHourlyRate(random.nextInt(200));
            module.setHoursTested(random.nextDouble());
            module.setMinHours(random.nextInt(10));
            module.setMaxHours(10L + random.nextInt(5000));
            module.setMinReliability(random.nextDouble());
        }
        return module;
    }
}
