package org.trda.ui.tests.plan;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.Twistie;
import org.trda.core.problem.Phases;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.planning.PlanView;
import org.trda.ui.allocate.Allocations;
import org.trda.ui.charts.ChartView;
import org.trda.ui.editor.EditorPage;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.fields.Forms;
import org.trda.ui.tests.harness.Ui;
import org.trda.ui.tests.harness.Widgets;
import org.trda.ui.tests.harness.WorkbenchTest;

/** A small system to plan, and the steps that the tests of planning share. */
abstract class PlanningTest extends WorkbenchTest {
    static final String ALLOCATE = "Allocate test resources";

    /** Three modules in series with hourly rates, and 1,800 hours in three phases. */
    static SystemModel mill() {
        SystemModel model = Models.newSystem("Mill");
        PhaseEdits.setHours(model, List.of(600L, 600L, 600L));
        add(model, "Intake", 20, 0.02);
        add(model, "R&D <lab>", 60, 0.008);
        add(model, "Dispatch", 30, 0.012);
        return model;
    }

    private static void add(SystemModel model, String name, double faults, double rate) {
        SoftwareModule module = Models.newModule(name);
        module.setA(faults);
        module.setB(rate);
        module.setHourlyRate(2);
        model.getStructure().getMembers().add(module);
    }

    final TrdaEditor openPlanned(SystemModel model) throws CoreException {
        TrdaEditor editor = open(createFile("mill.trda", model));
        allocate(editor);
        return editor;
    }

    static void allocate(TrdaEditor editor) {
        Ui.runCommand(EditorPage.ALLOCATE);
        settle(editor);
    }

    static void settle(TrdaEditor editor) {
        Ui.waitUntil(
                "the plan is there",
                () -> !Allocations.isRunning(session(editor))
                        && !session(editor).isPlanPending());
    }

    static PlanView plan(TrdaEditor editor) {
        settle(editor);
        return session(editor).plan().orElseThrow();
    }

    static SystemModel model(TrdaEditor editor) {
        return session(editor).model();
    }

    static SoftwareModule module(TrdaEditor editor, int index) {
        return Models.modules(model(editor)).get(index);
    }

    /** Each module's hours in each phase. */
    static List<List<Long>> budgets(TrdaEditor editor) {
        return Models.modules(model(editor)).stream()
                .map(module -> List.copyOf(module.getPlannedHours()))
                .toList();
    }

    static long sum(List<Long> hours) {
        return Phases.total(hours);
    }

    /** Waits for the plan's figures too, which follow an edit later than the page's status does. */
    static void waitForText(Control page, String text) {
        TrdaEditor editor = (TrdaEditor) page().getActiveEditor();
        Ui.waitUntil(
                "the page says " + text,
                () -> !session(editor).isPlanPending() && Widgets.texts(page).contains(text));
    }

    static ChartView chart(Control page, String title) {
        Predicate<ChartView> titled =
                view -> view.data().filter(data -> data.title().equals(title)).isPresent();
        Ui.waitUntil(
                "the chart " + title + " shows",
                () -> Widgets.all(page, ChartView.class).stream().anyMatch(titled));
        return Widgets.find(page, ChartView.class, titled);
    }

    /** Clicks a cell and returns the box that opens on it. */
    static Text openCell(Table table, int row, int column) {
        Forms.reveal(table);
        Ui.waitUntil("the table is laid out", () -> table.getItem(row).getBounds(column).width > 0);
        Rectangle cell = table.getItem(row).getBounds(column);
        Widgets.mouse(table, SWT.MouseUp, new Point(cell.x + cell.width / 2, cell.y + cell.height / 2), 0);
        return Widgets.find(table, Text.class);
    }

    /** Types into a cell and presses Enter. */
    static void enter(Table table, int row, int column, String text) {
        Text box = openCell(table, row, column);
        box.setText(text);
        Event enter = new Event();
        enter.detail = SWT.TRAVERSE_RETURN;
        Widgets.send(box, SWT.Traverse, enter);
    }

    /** Moves a table's cursor from its first cell by the arrow keys. */
    static void goTo(Table table, int row, int column) {
        table.setFocus();
        Widgets.press(table, SWT.HOME, SWT.MOD1);
        IntStream.range(0, row).forEach(step -> Widgets.press(table, SWT.ARROW_DOWN, 0));
        IntStream.range(0, column).forEach(step -> Widgets.press(table, SWT.ARROW_RIGHT, 0));
    }

    /** Types into the cell of the cursor, and leaves its box open. */
    static Text startTyping(Table table, String text) {
        Widgets.press(table, text.charAt(0), 0);
        Text box = Widgets.find(table, Text.class);
        box.append(text.substring(1));
        return box;
    }

    /** Types into the cell of the cursor and presses Enter. */
    static void type(Table table, String text) {
        Widgets.traverse(startTyping(table, text), SWT.TRAVERSE_RETURN, SWT.CR);
    }

    /** Opens a fold by the keyboard. */
    static void unfold(Control page, String title) {
        ExpandableComposite fold = Widgets.find(
                page, ExpandableComposite.class, section -> section.getText().equals(title));
        Widgets.press(Widgets.find(fold, Twistie.class), SWT.CR, 0);
    }

    static void clickLink(Control page, String text) {
        Widgets.send(Widgets.find(page, Link.class, link -> link.getText().contains(text)), SWT.Selection, new Event());
    }

    /** Whether a row lies wholly in the part of the page that shows. */
    static boolean isOnScreen(Control page, Table table, int row) {
        ScrolledComposite scroller = Widgets.all(page, ScrolledComposite.class).getLast();
        Rectangle line =
                table.getDisplay().map(table, scroller, table.getItem(row).getBounds(0));
        return line.height > 0 && line.y >= 0 && line.y + line.height <= scroller.getClientArea().height;
    }

    static void useSmallScreen() {
        page().getWorkbenchWindow().getShell().setSize(1024, 700);
        Ui.pump();
    }
}
