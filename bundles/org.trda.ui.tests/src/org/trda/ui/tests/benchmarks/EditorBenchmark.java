package org.trda.ui.tests.benchmarks;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.trda.core.solver.Progress;
import org.trda.model.Block;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.parameters.ModuleParameters;
import org.trda.model.planning.Allocator;
import org.trda.ui.diagram.DiagramCanvas;
import org.trda.ui.diagram.SystemPage;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.Editors;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.fields.TypedValues;
import org.trda.ui.table.ModulesPage;
import org.trda.ui.tests.harness.Dialogs;
import org.trda.ui.tests.harness.Ui;
import org.trda.ui.tests.harness.Widgets;
import org.trda.ui.tests.harness.WorkbenchTest;

/** Times what a user waits for with 500 and with 5,000 synthetic modules that carry a plan, the Outline showing. */
class EditorBenchmark extends WorkbenchTest {
    private static final int SMALL = 500;
    private static final int LARGE = 5_000;
    private static final int WARM_UPS = 1;
    private static final int RUNS = 5;
    private static final double MOST_OPENING_RATIO = 12;
    private static final String OPEN = "open";

    /** By action, then by size. */
    private final Map<String, Map<Integer, List<Double>>> millis = new LinkedHashMap<>();

    @Test
    void openingGrowsAboutLinearly() throws Exception {
        page().showView(IPageLayout.ID_OUTLINE);
        IFile small = createFile("small.trda", planned(SMALL));
        IFile large = createFile("large.trda", planned(LARGE));
        for (int run = 0; run < WARM_UPS + RUNS; run++) {
            if (run == WARM_UPS) {
                millis.clear();
            }
            use(small, SMALL);
            use(large, LARGE);
        }
        System.out.printf(
                Locale.ROOT,
                "%nEditor, median of %d runs%n%-26s %12s %14s %7s%n",
                RUNS,
                "",
                "500 modules",
                "5,000 modules",
                "ratio");
        millis.keySet()
                .forEach(action -> System.out.printf(
                        Locale.ROOT,
                        "%-26s %9.0f ms %11.0f ms %7.1f%n",
                        action,
                        median(action, SMALL),
                        median(action, LARGE),
                        ratio(action)));
        assertTrue(ratio(OPEN) <= MOST_OPENING_RATIO, "Opening took " + ratio(OPEN) + " times as long");
    }

    private void use(IFile file, int size) throws Exception {
        time(OPEN, size, () -> open(file));
        TrdaEditor editor = Editors.find(file).orElseThrow();
        EditorSession session = session(editor);
        Ui.waitUntil("the plan shows", () -> !session.isPlanPending());
        DiagramCanvas canvas = Widgets.find(show(editor, SystemPage.ID), DiagramCanvas.class);
        List<SoftwareModule> modules = Models.modules(session.model());
        time("select a first module", size, () -> session.select(List.of(modules.getFirst())));
        time("select the last module", size, () -> session.select(List.of(modules.getLast())));
        time("scroll the diagram", size, () -> Widgets.press(canvas, SWT.PAGE_UP, 0));
        edit(
                "change a parameter",
                size,
                session,
                () -> session.edit("", () -> modules.getLast().setA(7)));
        edit("duplicate a module", size, session, () -> Widgets.press(canvas, 'd', SWT.MOD1));
        edit("undo", size, session, session::undo);
        time("fit the diagram", size, () -> Widgets.press(canvas, 'f', 0));
        time("show the table", size, () -> show(editor, ModulesPage.ID));
        Table table = Widgets.find(show(editor, ModulesPage.ID), Table.class);
        time("scroll the table", size, () -> table.setTopIndex(size / 2));
        time("sort the table", size, () -> Widgets.send(table.getColumn(1), SWT.Selection, new Event()));
        time("select all", size, () -> Ui.runCommand(IWorkbenchCommandConstants.EDIT_SELECT_ALL));
        edit(
                "set a value on all",
                size,
                session,
                () -> TypedValues.write(session, ModuleParameters.FAULTS, modules, "9"));
        edit("undo that", size, session, session::undo);
        page().closeEditor(editor, false);
        Ui.pump();
    }

    /** Lets the plan's figures catch up afterwards, so that they do not run into the next timing. */
    private void edit(String action, int size, EditorSession session, Dialogs.Step step) throws Exception {
        time(action, size, step);
        Ui.waitUntil("the plan catches up", () -> !session.isPlanPending());
    }

    /** Until the window has no more events to handle and is painted. */
    private void time(String action, int size, Dialogs.Step step) throws Exception {
        long start = System.nanoTime();
        step.run();
        awaitPaint();
        millis.computeIfAbsent(action, any -> new HashMap<>())
                .computeIfAbsent(size, any -> new ArrayList<>())
                .add((System.nanoTime() - start) / 1e6);
    }

    private static void awaitPaint() {
        Control front =
                ((TrdaEditor) page().getActiveEditor()).getActivePageInstance().getPartControl();
        Control main = Widgets.find(
                front, Control.class, control -> control instanceof DiagramCanvas || control instanceof Table);
        AtomicBoolean painted = new AtomicBoolean();
        Listener listener = event -> painted.set(true);
        main.addListener(SWT.Paint, listener);
        main.redraw();
        Ui.waitUntil("the page is painted", painted::get);
        main.removeListener(SWT.Paint, listener);
    }

    private double median(String action, int size) {
        return millis.get(action).get(size).stream().sorted().toList().get(RUNS / 2);
    }

    private double ratio(String action) {
        return median(action, LARGE) / median(action, SMALL);
    }

    /** A series of subsystems, of one, two and two modules in turn. */
    private static SystemModel planned(int size) throws Exception {
        Random random = new Random(1);
        SystemModel model = Models.newSystem("Synthetic");
        PhaseEdits.splitEvenly(model, 1_000L * size, 4);
        List<Block> series = model.getStructure().getMembers();
        for (int i = 0; i < size; i++) {
            SoftwareModule module = Models.newModule("Module " + i);
            module.setA(random.nextInt(10, 100));
            if (i % 5 % 2 == 1) {
                series.add(Models.newGroup(GroupKind.PARALLEL, "Pair " + i));
            }
            (i % 5 == 0 ? series : ((Group) series.getLast()).getMembers()).add(module);
        }
        Allocator.allocate(Models.snapshot(model), 0, Progress.NONE).applyTo(model);
        return model;
    }
}
