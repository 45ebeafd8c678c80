package org.trda.exchange.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trda.exchange.modules.ModuleTexts.errors;
import static org.trda.exchange.modules.ModuleTexts.imported;
import static org.trda.exchange.modules.ModuleTexts.outline;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trda.core.text.InputException;
import org.trda.model.SoftwareModule;
import org.trda.model.editing.Models;

/** Synthetic tables that would give a wrong plan if they were read naively. */
class SpreadsheetFaultsTest {
    @Test
    void errorCellsNeverBecomeAGroup() {
        List<String> problems = assertThrows(InputException.class, () -> sample("error-subsystem.xlsx"))
                .problems();
        assertEquals(2, problems.size());
        assertTrue(problems.get(0).contains("row 3, column A \"subsystem\": The cell holds the error \"#N/A\""));
        assertTrue(problems.get(1).contains("row 4, column A"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"#N/A,m,1,1", "g,#REF!,1,1", "g,m,#DIV/0!,1", "#NV,m,1,1", "#¡VALOR!,m,1,1", "Err:502,m,1,1"})
    void errorsThatWereSavedAsTextAreErrorsToo(String row) {
        assertTrue(errors("subsystem,module,a,b\n" + row).getFirst().contains("holds the error"));
    }

    @Test
    void aMergedValueReachesEveryRow() throws Exception {
        ImportedTable table = sample("merged-rate.xlsx");
        assertEquals(
                "[Storage{1: primary replica backup}]", outline(table.model().getStructure()));
        assertEquals(
                List.of(80.0, 80.0, 80.0),
                Models.modules(table.model()).stream()
                        .map(SoftwareModule::getHourlyRate)
                        .toList());
        assertEquals(List.of(), table.warnings());
    }

    @Test
    void aModuleMayBeMergedOverTheRowsOfAnotherColumn() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("S");
            String[][] rows = {{"module", "a", "b", "owner"}, {"web", "5", "0.1", "Ann"}, {"", "", "", "Bob"}};
            for (int i = 0; i < 12; i++) {
                sheet.value(i / 4, i % 4, rows[i / 4][i % 4]);
            }
            sheet.range(1, 0, 2, 0).merge();
            sheet.range(1, 1, 2, 1).merge();
        }
        assertEquals(
                1,
                ModuleTables.toModel(ModuleTexts.columns(bytes.toByteArray()), "t")
                        .added());
    }

    @ParameterizedTest
    @ValueSource(strings = {"empty-formula.xlsx", "filled-formula.xlsx", "strict.xlsx"})
    void savedResultsAndStrictWorkbooksAreRead(String name) throws Exception {
        assertEquals(
                List.of(30.0, 20.0),
                Models.modules(sample(name).model()).stream()
                        .map(SoftwareModule::getA)
                        .toList());
    }

    @Test
    void aBlankGroupWarnsThatItMakesTheModuleRedundant() throws Exception {
        ImportedTable table = sample("blank-group.csv");
        assertEquals(
                "[Reports Mail{1: Mail A Mail B Web}]", outline(table.model().getStructure()));
        String warning = table.warnings().getLast();
        assertTrue(warning.contains("\"Web\"") && warning.contains("redundant") && warning.contains("(none)"), warning);
        assertEquals(
                1,
                imported("module,group,a,b\nr,,1,1\nm,Mail,1,1\nweb,,1,1")
                        .warnings()
                        .size());
    }

    @Test
    void manyWarningsOfOneKindFoldIntoOne() throws InputException {
        String gaps = IntStream.range(0, 9).mapToObj(i -> ",m" + i + ",1,1\n").collect(Collectors.joining());
        List<String> warnings =
                imported("group,module,a,b\ng,x,1,1\ng,y,1,1\n" + gaps).warnings();
        assertEquals(1, warnings.size());
        assertTrue(warnings.getFirst().endsWith("Likewise in rows 5, 6, 7 and 5 more."), warnings.getFirst());
    }

    @Test
    void aColumnOfWordsIsNoWeight() throws InputException {
        assertEquals(
                List.of("t.csv: Column D \"Impact\" is left out. To be read as \"weight\", it must hold numbers."),
                imported("module,a,b,Impact\nweb,1,1,high\ndb,1,1,low").warnings());
        assertTrue(
                errors("module,a,b,Impact\nweb,1,1,high\ndb,1,1,2").getFirst().contains("is not a number"));
    }

    @Test
    void aTableOfSizesNamesWhatIsMissingAndPointsToDiscovery() {
        String message =
                assertThrows(InputException.class, () -> sample("sizes.csv")).getMessage();
        for (String part : List.of("names of the modules", "expected faults", "detection rate", "trda discover")) {
            assertTrue(message.contains(part), message);
        }
    }

    private static ImportedTable sample(String name) throws IOException, InputException {
        try (InputStream in = SpreadsheetFaultsTest.class.getResourceAsStream("synthetic/" + name)) {
            return ModuleTables.toModel(ModuleTexts.columns(in.readAllBytes()), "t");
        }
    }
}
