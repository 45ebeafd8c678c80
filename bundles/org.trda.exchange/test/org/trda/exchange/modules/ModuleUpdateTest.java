package org.trda.exchange.modules;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trda.exchange.modules.ModuleTexts.columns;
import static org.trda.exchange.modules.ModuleTexts.imported;
import static org.trda.exchange.modules.ModuleTexts.outline;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.trda.core.text.InputException;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.file.ModelFiles;

class ModuleUpdateTest {
    private final SystemModel model;
    private final SoftwareModule primary;

    ModuleUpdateTest() throws InputException {
        model = imported(
                        "subsystem,module,a,b,max hours\nBack [series] > Store,Primary,10,0.1,500\n,Replica,20,0.2,\n-,Web,30,0.3,")
                .model();
        primary = Models.modules(model).getFirst();
    }

    @Test
    void onlyTheGivenCellsChange() throws InputException {
        ImportedTable result =
                ModuleTables.update(columns("module,a,hourly rate,max hours\nprimary,,80,none\nWeb,35,,"), model);
        assertEquals(List.of(0, 2), List.of(result.added(), result.updated()));
        assertEquals(List.of(10.0, 0.1, 80.0), List.of(primary.getA(), primary.getB(), primary.getHourlyRate()));
        assertNull(primary.getMaxHours());
        assertEquals(35, Models.modules(model).getLast().getA());
    }

    @Test
    void aNewGrowthModelDropsTheShapeOfTheOld() throws InputException {
        ModuleTables.update(columns("module,growth model,shape\nPrimary,weibull,2.5"), model);
        assertEquals(2.5, primary.getShape());
        ModuleTables.update(columns("module,growth model\nPrimary,inflection-s"), model);
        assertNull(primary.getShape());
    }

    @Test
    void newModulesJoinTheirSubsystemAndOthersStay() throws InputException {
        ImportedTable result = ModuleTables.update(
                columns("subsystem,k,module,a,b\nstore,2,Third,1,1\nMail,,Smtp,1,1\nStore,,Web,1,1"), model);
        assertEquals("[Back[Store{2: Primary Replica Third}] Web Mail{1: Smtp}]", outline(model.getStructure()));
        assertTrue(result.warnings().getFirst().contains("\"Web\" is in another group"));
    }

    @Test
    void aBadTableChangesNothing() throws InputException {
        byte[] before = ModelFiles.toBytes(model);
        ColumnMap bad = columns("module,a,min hours\nWeb,5,\nPrimary,,600\nNew,1,");
        assertEquals(
                2,
                assertThrows(InputException.class, () -> ModuleTables.update(bad, model))
                        .problems()
                        .size());
        assertArrayEquals(before, ModelFiles.toBytes(model));
    }

    @Test
    void errorsThatTheModelAlreadyHasDoNotStopAnUpdate() throws InputException {
        primary.setB(-1);
        ModuleTables.update(columns("module,a\nPrimary,11"), model);
        assertEquals(11, primary.getA());
    }

    @Test
    void columnsCanBeMappedByHand() throws InputException {
        ColumnMap headerless = columns("Primary,12\nWeb,33")
                .with(0, Optional.of(ModuleColumn.MODULE))
                .with(1, Optional.of(ModuleColumn.A));
        assertEquals(2, ModuleTables.update(headerless, model).updated());
        assertEquals(12, primary.getA());
    }
}
