package org.trda.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.trda.core.text.Figures;
import org.trda.model.SoftwareModule;
import org.trda.model.editing.Models;
import org.trda.model.planning.PlanView;
import org.trda.ui.fields.Clipboards;
import org.trda.ui.table.ModulesPage;
import org.trda.ui.tests.harness.Dialogs;
import org.trda.ui.tests.harness.Menus;
import org.trda.ui.tests.harness.Ui;
import org.trda.ui.tests.harness.Widgets;

class ModuleTableTest extends ShopTest {
    private static final int NAME = 0;
    private static final int FAULTS = 1;

    @BeforeEach
    void showTable() {
        show(editor(), ModulesPage.ID);
    }

    @Test
    void editsInPlaceAndGoesDown() {
        goTo(0, FAULTS);
        Widgets.press(table(), '1', 0);
        Text box = Widgets.find(table(), Text.class);
        box.append(",5e2");
        Widgets.traverse(box, SWT.TRAVERSE_RETURN, SWT.CR);
        assertEquals(List.of("150", "30", "30", "30"), column(FAULTS));
        assertEquals(List.of("Primary"), selected());
        Ui.undo();
        assertEquals(List.of("30", "30", "30", "30"), column(FAULTS));
    }

    @Test
    void keepsABadCellOpenAndSaysWhy() {
        goTo(0, FAULTS);
        Ui.runCommand(IWorkbenchCommandConstants.FILE_RENAME);
        Widgets.type(Widgets.find(table(), Text.class), "1,234");
        assertTrue(Widgets.texts(front()).contains("could mean"));
        assertEquals("1,234", Widgets.find(table(), Text.class).getText());
        assertEquals(30, module("Gateway").getA());
    }

    @Test
    void sortsByNumberAndFiltersWithoutTouchingTheModel() {
        session().edit("Vary", () -> {
            module("Gateway").setA(100);
            module("Billing").setA(9);
        });
        String before = Shops.text(session());
        Widgets.send(table().getColumn(FAULTS), SWT.Selection, new Event());
        assertEquals(List.of("Billing", "Primary", "Replica", "Gateway"), column(NAME));
        Widgets.send(table().getColumn(FAULTS), SWT.Selection, new Event());
        assertEquals("Gateway", column(NAME).getFirst());
        filter("STORAGE rep");
        assertEquals(List.of("Replica"), column(NAME));
        filter("nothing");
        Ui.pump();
        assertTrue(Widgets.texts(front()).contains("No module matches"));
        assertEquals(before, Shops.text(session()));
    }

    @Test
    void setsOneValueOnTheFilteredModules() {
        filter("storage");
        Ui.runCommand(IWorkbenchCommandConstants.EDIT_SELECT_ALL);
        undoably(() -> Dialogs.answer(
                dialog -> {
                    List<Combo> boxes = Widgets.all(dialog, Combo.class);
                    Widgets.choose(boxes.getFirst(), "Hourly rate");
                    boxes.getLast().setText("62,5");
                    Widgets.click(dialog.getDefaultButton());
                },
                () -> Menus.choose(table(), "Set value…")));
        assertEquals(
                List.of(0.0, 62.5, 62.5, 0.0),
                Models.modules(session().model()).stream()
                        .map(SoftwareModule::getHourlyRate)
                        .toList());
    }

    @Test
    void fillsDownAndCopiesABlock() {
        session().edit("Vary", () -> module("Gateway").setA(0.5));
        goTo(0, FAULTS);
        Widgets.press(table(), SWT.ARROW_DOWN, SWT.SHIFT);
        undoably(() -> Widgets.press(table(), 'd', SWT.MOD1));
        assertEquals(List.of("0.5", "0.5", "30", "30"), column(FAULTS));
        Widgets.press(table(), SWT.ARROW_LEFT, SWT.SHIFT);
        Ui.runCommand(IWorkbenchCommandConstants.EDIT_COPY);
        assertEquals(
                List.of("Gateway\t0.5", "Primary\t0.5"),
                Clipboards.text().orElseThrow().lines().toList());
    }

    @Test
    void pastesABlockAndAddsModulesForTheRowsBeyond() {
        Clipboards.putText("Invoices\t1e1\t50\r\nMail\t2,5\t20\r\n");
        goTo(3, NAME);
        undoably(() -> Ui.runCommand(IWorkbenchCommandConstants.EDIT_PASTE));
        assertEquals("S(Gateway P(Primary Replica) Invoices Mail)", shape());
        assertEquals(List.of("30", "30", "30", "10", "2.5"), column(FAULTS));
        assertEquals(Math.log(2) / 20, module("Mail").getB(), 1e-15);
    }

    @Test
    void refusesABlockWithBadCellsAndNamesThemAll() {
        Clipboards.putText("5\tsoon\nx\t7\n");
        goTo(0, FAULTS);
        String said = Dialogs.press("OK", () -> Menus.choose(table(), "Paste"));
        assertTrue(
                said.contains("Row 1, Hours to find half: \"soon\"") && said.contains("Row 2, Expected faults: \"x\""),
                said);
        assertFalse(editor().isDirty());
    }

    @Test
    void rowsWithHeadingsComeBackFromASpreadsheetByName() {
        session().edit("Vary", () -> {
            module("Gateway").setName("=SUM(A1)");
            module("Billing").setMaxHours(400L);
            module("Billing").setHourlyRate(61.5);
            module("Billing").setB(0.004);
        });
        Menus.choose(table(), "Copy rows with headings");
        String copied = Clipboards.text().orElseThrow();
        assertFalse(copied.contains("\n=SUM"));
        Clipboards.putText(copied.replace("61.5", "70").replace("Replica\t30\t100", "Replica\t30\t50"));
        undoably(() -> Menus.choose(table(), "Paste"));
        assertEquals(List.of("=SUM(A1)", "Primary", "Replica", "Billing"), column(NAME));
        assertEquals(70, module("Billing").getHourlyRate());
        assertEquals(400L, module("Billing").getMaxHours());
        assertEquals(Math.log(2) / 50, module("Replica").getB(), 1e-15);
        assertEquals(0.004, module("Billing").getB());
    }

    @Test
    void addsAndDeletesModulesButNoneThatTheFilterHides() {
        goTo(3, NAME);
        undoably(() -> Menus.choose(table(), "Add module"));
        assertEquals("Module 1", column(NAME).getLast());
        select("Gateway", "Billing");
        filter("bill");
        undoably(() -> Menus.choose(table(), "Delete modules"));
        assertEquals("S(Gateway P(Primary Replica) Module 1)", shape());
    }

    @Test
    void fewerColumnsStillEditTheRightParameter() {
        Widgets.choose(Widgets.find(front(), Combo.class), "Cost");
        goTo(1, 1);
        Widgets.press(table(), '8', 0);
        undoably(() -> Widgets.type(Widgets.find(table(), Text.class), "80"));
        assertEquals(80, module("Primary").getHourlyRate());
        assertEquals(List.of("0", "80", "0", "0"), column(1));
    }

    @Test
    void showsThePlannedHours() {
        PlanView plan = allocate();
        int planned = Arrays.stream(table().getColumns())
                .map(TableColumn::getText)
                .toList()
                .indexOf("Planned hours");
        assertEquals(
                plan.modules().stream()
                        .map(row -> Figures.hours(row.totalHours()))
                        .toList(),
                column(planned));
    }

    private Table table() {
        return Widgets.find(front(), Table.class);
    }

    private List<String> column(int index) {
        return Arrays.stream(table().getItems())
                .map(item -> item.getText(index))
                .toList();
    }

    private void filter(String text) {
        Widgets.find(front(), Text.class).setText(text);
    }

    private void goTo(int row, int column) {
        Widgets.press(table(), SWT.HOME, SWT.MOD1);
        IntStream.range(0, row).forEach(step -> Widgets.press(table(), SWT.ARROW_DOWN, 0));
        IntStream.range(0, column).forEach(step -> Widgets.press(table(), SWT.ARROW_RIGHT, 0));
    }
}
