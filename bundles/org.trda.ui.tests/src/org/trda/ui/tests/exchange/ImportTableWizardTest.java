package org.trda.ui.tests.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trda.ui.tests.harness.Wizards.canFinish;
import static org.trda.ui.tests.harness.Wizards.press;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.file.ModelFiles;
import org.trda.ui.editor.Editors;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.tests.harness.Ui;
import org.trda.ui.tests.harness.Widgets;
import org.trda.ui.tests.harness.Wizards;
import org.trda.ui.tests.harness.WorkbenchTest;
import org.trda.ui.wizards.table.ImportTableWizard;

class ImportTableWizardTest extends WorkbenchTest {
    @Test
    void makesAModelFromColumnsMappedByHand() throws Exception {
        WizardDialog wizard =
                openOn("Parts list\nName;Fehler;Detection rate\nR&D;32,5;0,006\nStore;260;0,0007\n".getBytes(UTF_8));
        assertEquals(
                "32,5", Widgets.find(wizard.getShell(), Table.class).getItem(2).getText(2));
        press(wizard, "Next >");
        Widgets.choose(combo(wizard, "(leave out)"), "Expected faults");
        press(wizard, "Next >");
        Table preview = Widgets.find((Composite) wizard.getCurrentPage().getControl(), Table.class);
        assertEquals("Fehler", preview.getColumn(1).getText());
        assertEquals("32.5", preview.getItem(0).getText(1));
        Widgets.find(wizard.getShell(), Text.class, text -> text.getText().equals("10000"))
                .setText("2,000");
        press(wizard, "Finish");

        SystemModel model = session(
                        Editors.find(project().getFile("parts.trda")).orElseThrow())
                .model();
        assertEquals(List.of("R&D 32.5", "Store 260.0"), faults(model));
        assertEquals(List.of(500L, 500L, 500L, 500L), PhaseEdits.hours(model));
    }

    @Test
    void updatesAModelByNameAsOneUndoableStep() throws Exception {
        SystemModel model = Models.newSystem("Shop");
        model.getStructure().getMembers().addAll(List.of(Models.newModule("Web"), Models.newModule("Store")));
        TrdaEditor editor = open(createFile("shop.trda", model));
        WizardDialog wizard = openOn("subsystem,module,a,b\n,store,70,\nMail,Smtp,5,0.01\n".getBytes(UTF_8));
        press(wizard, "Next >");
        press(wizard, "Next >");
        assertFalse(canFinish(wizard), "a new model needs every detection rate");
        press(wizard, "Update an existing model, by module name");
        assertTrue(Widgets.texts(wizard.getShell()).contains("Modules updated: 1. Added: 1. Left as they are: 1."));
        press(wizard, "Finish");

        assertEquals(
                List.of("Web 30.0", "Store 70.0", "Smtp 5.0"),
                faults(session(editor).model()));
        session(editor).undo();
        assertArrayEquals(
                ModelFiles.toBytes(model), ModelFiles.toBytes(session(editor).model()));
        assertFalse(editor.isDirty());
        session(editor).redo();
        Ui.pump();
        assertEquals(3, faults(session(editor).model()).size());
    }

    @Test
    void listsEveryBadCellAndReadsTheCorrectedFile() throws Exception {
        WizardDialog wizard = openOn("module,a,b\nWeb,many,0.1\nStore,5,-1\n".getBytes(UTF_8));
        press(wizard, "Next >");
        press(wizard, "Next >");
        String shown = Widgets.texts(wizard.getShell());
        assertTrue(shown.contains("Row 2, column B \"a\": \"many\"") && shown.contains("Row 3, column C \"b\""), shown);
        assertFalse(canFinish(wizard));

        Files.writeString(project().getFile("parts.csv").getLocation().toPath(), "module,a,b\nWeb,9,0.1\n");
        press(wizard, "Read the File Again");
        assertTrue(canFinish(wizard));
        press(wizard, "Cancel");
        assertFalse(project().getFile("parts.trda").exists());
    }

    @Test
    void asksForAnEncodingThatIsUnclear() throws Exception {
        WizardDialog wizard = openOn("module,a,b\nХранилище,1,1\n".getBytes("windows-1251"));
        assertTrue(wizard.getCurrentPage().getErrorMessage().contains("Choose the encoding"));
        Widgets.choose(combo(wizard, "Detect"), "windows-1251");
        assertEquals(
                "Хранилище",
                Widgets.find(wizard.getShell(), Table.class).getItem(1).getText(1));
        press(wizard, "Cancel");
    }

    /** The libraries behind these formats are wired otherwise under OSGi than on a class path. */
    @ParameterizedTest
    @ValueSource(strings = {"kinds.xlsx", "kinds.xls", "kinds.ods"})
    void readsEveryKindOfWorkbook(String name) throws Exception {
        Path samples = Path.of("../org.trda.exchange/test/org/trda/exchange/table/synthetic");
        WizardDialog wizard = openOn(Files.readAllBytes(samples.resolve(name)));
        assertEquals(
                "Synthetic cells of every kind",
                Widgets.find(wizard.getShell(), Table.class).getItem(0).getText(1));
        press(wizard, "Cancel");
    }

    private WizardDialog openOn(byte[] table) throws CoreException {
        IFile file = createFile("parts.csv", table);
        return Wizards.openImport(ImportTableWizard.ID, file);
    }

    private static Combo combo(WizardDialog wizard, String showing) {
        return Widgets.find(
                wizard.getShell(), Combo.class, combo -> combo.getText().equals(showing));
    }

    private static List<String> faults(SystemModel model) {
        return Models.modules(model).stream()
                .map(module -> module.getName() + " " + module.getA())
                .toList();
    }
}
