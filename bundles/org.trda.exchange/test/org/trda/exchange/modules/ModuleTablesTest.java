package org.trda.exchange.modules;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trda.exchange.modules.ModuleTexts.errors;
import static org.trda.exchange.modules.ModuleTexts.imported;
import static org.trda.exchange.modules.ModuleTexts.outline;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trda.core.problem.Limits;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Xlsx;
import org.trda.model.GroupKind;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.TrdaFactory;
import org.trda.model.editing.Models;
import org.trda.model.file.ModelFiles;

class ModuleTablesTest {
    private static final String CLEAN = "subsystem,module,a,b\nG,g,32,0.006\nS,p,1260,0.0007\nS,r,310.5,0.0005\n";

    @Test
    void subsystemsAreInSeriesAndTheirModulesInParallel() throws InputException {
        ImportedTable table = imported(CLEAN);
        assertEquals("[G{1: g} S{1: p r}]", outline(table.model().getStructure()));
        assertEquals(310.5, Models.modules(table.model()).getLast().getA());
        assertEquals(List.of(), table.warnings());
        assertEquals("[m n]", structure("module,a,b\nm,1,1\nn,0,"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Test plan, 2nd draft\n\n;DETECTION RATE (1/h);Faults;;Module Name;Sub-system\n;6E-3;32;;g;G\n;0,0007;1.260;;p;S\n\n;0,0005;310,5;;r;\n",
                "subsystem,module,a,b\nG,g,32,0.006\nS,p,\"1,260\",0.0007\ns,r,310.5,0.0005\nTotal,,1602.5,\n",
                "subsystem,module,a,b\nG\n,g,32,0.006\nS\n,p,1260,0.0007\n,r,310.5,0.0005\n,Total,1602.5,0.0072",
                "subsystem,module,a,b\n,,(faults),(1/h)\nG,g,32,0.006\nsubsystem,module,a,b\nS,p,1260,0.0007\nS,r,310.5,0.0005",
                "Module,Growth,\nGroup,Module,Errors at start (a),b\nG,g,32,0.006\nS,p,1260,0.0007\nS,r,310.5,0.0005"
            })
    void untidyTablesGiveTheCleanModelInAnyLocale(String table) throws InputException {
        byte[] clean = ModelFiles.toBytes(imported(CLEAN).model());
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            assertArrayEquals(clean, ModelFiles.toBytes(imported(table).model()));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void settingsMayBeGivenAsPeopleKnowThem() throws InputException {
        List<SoftwareModule> modules = Models.modules(imported("""
                Name,Size (KLOC),Fault density,Hours to find half,Scale,Growth model,Shape,Least reliability,Most hours
                m,12,2.5,100,,,,99%,"1,200"
                n,10,3,,250,Weibull,2,,
                o,10,3,100,,Delayed S-shaped,,,none
                """).model());
        assertEquals(30, modules.get(0).getA());
        assertEquals(0.5, Math.exp(-100 * modules.get(0).getB()), 1e-15);
        assertEquals(0.99, modules.get(0).getMinReliability());
        assertEquals(1200, modules.get(0).getMaxHours());
        assertEquals(0.004, modules.get(1).getB());
        double u = 100 * modules.get(2).getB();
        assertEquals(0.5, (1 + u) * Math.exp(-u), 1e-12);
    }

    @Test
    void aSubsystemMayBeTypedInSeveralWays() throws InputException {
        assertEquals(
                "[Café bar{1: a b c}]",
                structure("subsystem,module,a,b\nCafé bar,a,1,1\nCAFE\u0301  bar.,b,1,1\nＣafé\u00A0bar,c,1,1"));
    }

    @Test
    void tablesHoldKOfNAndNesting() throws InputException {
        assertEquals(
                "[V{2: a b c} S[d e] f]",
                structure(
                        "subsystem,k,module,a,b\nV,2 of 3,a,1,1\n,,b,1,1\n,,c,1,1\nS,series,d,1,1\n,,e,1,1\n-,,f,1,1"));
        assertEquals("[Sites{1: East[a b] West[c d]}]", structure("""
                subsystem,module,a,b
                Sites [parallel] > East [series],a,1,1
                Sites > East,b,1,1
                Sites > West [series],c,1,1
                Sites > West,d,1,1
                """));
    }

    @Test
    void allBadCellsAreReportedAtOnce() {
        assertEquals(
                List.of(
                        "t.csv, row 2, column B \"Faults\": \"many\" is not a number.",
                        "t.csv, row 2, column C \"b\": The detection rate (b) must be above 0, but is -1.",
                        "t.csv, row 4, column B \"Faults\": The cell is empty. The module \"n\" needs the expected faults.",
                        "t.csv, row 4, column E \"y\": \"NaN\" is not a number.",
                        "t.csv, row 5, column A \"module\": \"m\" is also the module in row 2. Give each module a name of its own.",
                        "t.csv, row 6, column A \"module\": The cell is empty. Give the module a name."),
                errors("module,Faults,b,x,y,z\nm,many,-1\n\nn,,0.1,1,NaN,1\nm,1,1\n,1,1"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            module,a/m,1 | No column gives the detection rate
            m,1,2/n,3,4 | No row names the columns
            module,a,b | no modules below its header
            module,faults,defects,b/m,1,2,1 | B "faults" and C "defects" both give
            module,a,b (per day)/m,1,1 | names another unit
            module,a,b/m,32,5,0,006 | row 2, column E: "006" lies beyond the last named column
            module,a,b,model/m,1,1,Gompertz | "Gompertz" is no growth model
            module,a,b,x/m,1,1,2 | row 2: The cost parameter y is missing
            module,a,b,min hours/m,1,1,2.5 | "2.5" is not a whole number
            subsystem,k,module,a,b/S,3,m,1,1/S,,n,1,1 | row 2, column B "k": Members needed must be from 1 to the 2
            subsystem,k,module,a,b/S,1,m,1,1/S,2,n,1,1 | "2" contradicts "1" in row 2
            subsystem,k,module,a,b/S,1 of 3,m,1,1 | speaks of 3 members
            subsystem,module,a,b/S > T,m,1,1 | "S" holds other subsystems
            """)
    void theCauseIsNamed(String rows, String cause) {
        String message = String.join("\n", errors(rows.replace('/', '\n')));
        assertTrue(message.contains(cause), message);
    }

    @Test
    void whatIsLeftOutOrAssumedIsSaid() throws InputException {
        List<String> warnings = imported("subsystem,module,a,b,Owner\nS,m,1,1,QA\nS,n,1,1\n,o,1,1\nTotal,,3")
                .warnings();
        assertEquals(3, warnings.size(), warnings::toString);
        assertTrue(warnings.get(0).contains("E \"Owner\""));
        assertTrue(warnings.get(1).startsWith("t.csv, row 4, column A"));
        assertTrue(warnings.get(2).startsWith("t.csv, row 5: The row is taken for a total"));
    }

    @Test
    void anExportNamesWhatItCannotHold() throws InputException {
        SystemModel model = imported(CLEAN).model();
        model.getStructure().getMembers().add(Models.newGroup(GroupKind.PARALLEL, "Planned"));
        Models.modules(model)
                .forEach(module -> module.getObservations().add(TrdaFactory.eINSTANCE.createObservation()));
        assertEquals(
                List.of(
                        "A module table cannot hold groups with no module (\"Planned\").",
                        "A module table cannot hold recorded hours and failures (\"g\" and 2 others)."),
                ModuleExport.of(model).losses());
    }

    @Test
    void severalLikelySheetsMustBeChosenAmong() {
        List<List<Object>> rows = List.of(List.of("module", "a", "b"), List.of("m", 1, 1));
        byte[] workbook = Xlsx.write(List.of(new Xlsx.Tab("Old", rows, false), new Xlsx.Tab("New", rows, false)));
        String message = assertThrows(InputException.class, () -> ModuleTexts.columns(workbook))
                .getMessage();
        assertTrue(message.endsWith("\"Old\", \"New\". Choose one with --sheet."), message);
    }

    @Test
    void limitsAreStated() {
        assertTrue(errors("module,a,b\n" + "m,1,1\n".repeat(Limits.MODULES + 1))
                .getFirst()
                .contains("50,000 modules"));
        assertTrue(errors("subsystem,module,a,b\n" + "S [series] > ".repeat(10_000) + "S,m,1,1")
                .getFirst()
                .contains("50 deep"));
    }

    private static String structure(String table) throws InputException {
        return outline(imported(table).model().getStructure());
    }
}
