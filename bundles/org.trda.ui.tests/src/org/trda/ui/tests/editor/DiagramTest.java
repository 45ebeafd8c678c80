package org.trda.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.jface.bindings.keys.KeyBinding;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.bindings.keys.ParseException;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.Test;
import org.trda.model.editing.Models;
import org.trda.model.planning.PlanView;
import org.trda.ui.diagram.BlockFigures;
import org.trda.ui.diagram.DiagramCanvas;
import org.trda.ui.diagram.DiagramImage;
import org.trda.ui.diagram.SystemPage;
import org.trda.ui.editor.Commands;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.fields.Clipboards;
import org.trda.ui.tests.harness.Menus;
import org.trda.ui.tests.harness.Ui;
import org.trda.ui.tests.harness.Widgets;

class DiagramTest extends ShopTest {
    @Test
    void addsInSeriesAndInParallelAndAsksForTheName() {
        click("Gateway", 0);
        undoably(() -> Menus.choose(canvas(), "Add in series"));
        assertEquals("S(Gateway Module 1 P(Primary Replica) Billing)", shape());

        click("Billing", 0);
        Widgets.press(canvas(), 'p', 0);
        undoably(() -> Widgets.type(Widgets.find(canvas(), Text.class), "数据库 & \"cache\""));
        assertEquals("S(Gateway Module 1 P(Primary Replica) P(Billing 数据库 & \"cache\"))", shape());
        Ui.undo();
        Ui.undo();
        assertEquals("S(Gateway Module 1 P(Primary Replica) Billing)", shape());
        assertEquals(List.of("Billing"), selected());
    }

    @Test
    void addsFromTheToolBarAndTheHandles() {
        click("Primary", 0);
        undoably(() -> Widgets.click(Widgets.tool(front(), "Add in parallel")));
        assertEquals("S(Gateway P(Primary Module 1 Replica) Billing)", shape());

        click("Gateway", 0);
        Rectangle box = bounds("Gateway");
        undoably(() -> click(new Point(box.x + box.width / 2, box.y + box.height + 3), 0));
        assertEquals("S(P(Gateway Module 2) P(Primary Module 1 Replica) Billing)", shape());
    }

    @Test
    void anEmptyModelTakesItsFirstModuleByKey() throws CoreException {
        TrdaEditor empty = open(createFile("empty.trda", Models.newSystem("Empty")));
        DiagramCanvas canvas = Widgets.find(show(empty, SystemPage.ID), DiagramCanvas.class);
        Shops.undoably(session(empty), () -> Widgets.press(canvas, 'p', 0));
        assertEquals("S(Module 1)", Shops.shape(session(empty).model().getStructure()));
    }

    @Test
    void groupsAndUngroups() {
        click("Gateway", 0);
        click("Billing", SWT.MOD1);
        undoably(() -> Widgets.press(canvas(), 'g', 0));
        assertEquals("S(P(Gateway Billing) P(Primary Replica))", shape());
        undoably(() -> Menus.choose(canvas(), "Ungroup"));
        assertEquals("S(Gateway Billing P(Primary Replica))", shape());
        undoably(() -> Menus.choose(canvas(), "Group in series"));
        assertEquals("S(S(Gateway Billing) P(Primary Replica))", shape());
    }

    @Test
    void renamesInPlaceAndEscapeDropsTheTyping() {
        click("Gateway", 0);
        Ui.runCommand(IWorkbenchCommandConstants.FILE_RENAME);
        Text box = Widgets.find(canvas(), Text.class);
        box.setText("Dropped");
        assertTrue(editor().isDirty());
        Widgets.traverse(box, SWT.TRAVERSE_ESCAPE, SWT.ESC);
        assertFalse(editor().isDirty());

        Widgets.mouse(canvas(), SWT.MouseDoubleClick, centre("Gateway"), 0);
        undoably(() -> Widgets.type(Widgets.find(canvas(), Text.class), "Portal"));
        assertEquals("S(Portal P(Primary Replica) Billing)", shape());
    }

    @Test
    void duplicatesAndDeletes() {
        select("Storage");
        undoably(() -> Widgets.press(canvas(), 'd', SWT.MOD1));
        assertEquals("S(Gateway P(Primary Replica) P(Primary 2 Replica 2) Billing)", shape());
        assertFalse(session().hasErrors());
        undoably(() -> Ui.runCommand(IWorkbenchCommandConstants.EDIT_DELETE));
        assertEquals(Shops.SHAPE, shape());
        assertEquals(List.of("Billing"), selected());
    }

    @Test
    void copiesCutsAndPastesAlsoIntoAnotherModel() throws CoreException {
        click("Gateway", 0);
        Ui.runCommand(IWorkbenchCommandConstants.EDIT_COPY);
        click("Replica", 0);
        undoably(() -> Ui.runCommand(IWorkbenchCommandConstants.EDIT_PASTE));
        assertEquals("S(Gateway P(Primary Replica Gateway 2) Billing)", shape());

        select("Storage");
        undoably(() -> Menus.choose(canvas(), "Cut"));
        assertEquals("S(Gateway Billing)", shape());
        EditorSession other = session(open(createFile("other.trda", Models.newSystem("Other"))));
        Ui.runCommand(IWorkbenchCommandConstants.EDIT_PASTE);
        assertEquals(
                "S(P(Primary Replica Gateway 2))", Shops.shape(other.model().getStructure()));
    }

    @Test
    void pastesSpreadsheetRowsAsModules() {
        Clipboards.putText("Search\t12,5\t40\nMail\n");
        click("Gateway", 0);
        undoably(() -> Menus.choose(canvas(), "Paste"));
        assertEquals("S(Gateway Search Mail P(Primary Replica) Billing)", shape());
        assertEquals(12.5, module("Search").getA());
    }

    @Test
    void dragsToEachSideOfABlockAndIntoAGroup() {
        Rectangle gateway = bounds("Gateway");
        undoably(() -> drag(centre("Billing"), new Point(gateway.x + 3, gateway.y + gateway.height / 2)));
        assertEquals("S(Billing Gateway P(Primary Replica))", shape());

        Rectangle billing = bounds("Billing");
        undoably(() ->
                drag(centre("Gateway"), new Point(billing.x + billing.width / 2, billing.y + billing.height - 2)));
        assertEquals("S(P(Billing Gateway) P(Primary Replica))", shape());

        Rectangle storage = bounds("Storage");
        undoably(() -> drag(centre("Gateway"), new Point(storage.x + 20, storage.y + 6)));
        assertEquals("S(Billing P(Primary Replica Gateway))", shape());
    }

    @Test
    void aGroupCannotBeDroppedOnItsOwnMember() {
        Rectangle storage = bounds("Storage");
        drag(new Point(storage.x + 20, storage.y + 6), centre("Replica"));
        assertEquals(Shops.SHAPE, shape());
        assertFalse(editor().isDirty());
    }

    @Test
    void selectsWithABandAndWithTheArrows() {
        drag(new Point(1, 1), centre("Replica"));
        assertEquals(List.of("Gateway", "Primary", "Replica"), selected());

        Widgets.press(canvas(), SWT.HOME, 0);
        assertEquals(List.of("Gateway"), selected());
        Widgets.press(canvas(), SWT.ARROW_RIGHT, 0);
        Widgets.press(canvas(), SWT.ARROW_DOWN, 0);
        Widgets.press(canvas(), SWT.ARROW_RIGHT, SWT.SHIFT);
        assertEquals(List.of("Replica", "Billing"), selected());
        select("Primary");
        Widgets.press(canvas(), SWT.ESC, 0);
        assertEquals(List.of("Storage"), selected());
    }

    @Test
    void movesByKeyboard() {
        select("Billing");
        undoably(() -> Widgets.press(canvas(), SWT.ARROW_LEFT, SWT.MOD1));
        assertEquals("S(Gateway Billing P(Primary Replica))", shape());
    }

    @Test
    void aKeyCanBeRebound() throws IOException, ParseException {
        IBindingService keys = PlatformUI.getWorkbench().getService(IBindingService.class);
        Binding[] standard = keys.getBindings();
        ParameterizedCommand duplicate = new ParameterizedCommand(
                PlatformUI.getWorkbench().getService(ICommandService.class).getCommand("org.trda.ui.duplicate"), null);
        Binding[] changed = Arrays.copyOf(standard, standard.length + 1);
        changed[standard.length] = new KeyBinding(
                KeySequence.getInstance("K"),
                duplicate,
                keys.getActiveScheme().getId(),
                Commands.DIAGRAM,
                null,
                null,
                null,
                Binding.USER);
        keys.savePreferences(keys.getActiveScheme(), changed);
        try {
            select("Billing");
            Widgets.press(canvas(), 'k', 0);
            assertEquals("S(Gateway P(Primary Replica) Billing Billing 2)", shape());
        } finally {
            keys.savePreferences(keys.getActiveScheme(), standard);
        }
    }

    @Test
    void thePictureHoldsTheWholeDiagramWithoutTheSelection() {
        assertTrue(Menus.labels(canvas()).contains("Save diagram as picture…"));
        ImageData plain = DiagramImage.of(canvas(), session());
        select("Billing");
        assertArrayEquals(plain.data, DiagramImage.of(canvas(), session()).data);
        session().edit("Rename", () -> module("Billing").setName("Ledger"));
        ImageData renamed = DiagramImage.of(canvas(), session());
        assertEquals(plain.width, renamed.width);
        assertFalse(Arrays.equals(plain.data, renamed.data));
    }

    @Test
    void zoomsAndFits() {
        Widgets.press(canvas(), '0', 0);
        int width = bounds("Gateway").width;
        Widgets.click(Widgets.tool(front(), "Zoom in"));
        assertEquals(1.25 * width, bounds("Gateway").width, 1);

        session()
                .edit(
                        "Grow",
                        () -> IntStream.range(0, 80)
                                .forEach(i -> session()
                                        .model()
                                        .getStructure()
                                        .getMembers()
                                        .add(Models.newModule("m" + i))));
        assertFalse(canvas().getClientArea().contains(centre("m79")));
        Widgets.click(Widgets.tool(front(), "Fit to window"));
        assertTrue(canvas().getClientArea().contains(centre("m79"))
                && canvas().getClientArea().contains(centre("Gateway")));
    }

    @Test
    void blocksShowThePlanAndOneIsTheWeakestLink() {
        assertTrue(Menus.labels(canvas()).contains("Allocate test resources"));
        PlanView plan = allocate();
        BlockFigures figures = canvas().figures().orElseThrow();
        BlockFigures.Entry primary = figures.of(block("Primary")).orElseThrow();
        BlockFigures.Entry replica = figures.of(block("Replica")).orElseThrow();
        BlockFigures.Entry storage = figures.of(block("Storage")).orElseThrow();
        assertEquals(
                module("Primary").getPlannedHours().stream()
                        .map(Long::doubleValue)
                        .toList(),
                primary.hours());
        assertEquals(
                Math.max(primary.hours().getFirst(), replica.hours().getFirst()),
                storage.hours().getFirst());
        assertEquals(
                Math.expm1(primary.logReliability()) * Math.expm1(replica.logReliability()),
                -Math.expm1(storage.logReliability()),
                1e-15);
        assertEquals(
                plan.logReliability(),
                figures.of(session().model().getStructure()).orElseThrow().logReliability(),
                1e-15);
        assertEquals(
                1,
                Models.blocks(session().model()).stream()
                        .filter(block -> figures.of(block).orElseThrow().weakest())
                        .count());

        Menus.choose(canvas(), "Go to the weakest link");
        assertEquals(
                plan.modules().stream()
                        .filter(PlanView.ModuleRow::weakestLink)
                        .map(PlanView.ModuleRow::name)
                        .toList(),
                selected());

        session().edit("Change", () -> module("Gateway").setA(99));
        Ui.waitUntil("the plan is marked", () -> Widgets.texts(front()).contains("out of date"));
    }

    private DiagramCanvas canvas() {
        return Widgets.find(front(), DiagramCanvas.class);
    }

    private Rectangle bounds(String name) {
        return canvas().boundsOf(block(name)).orElseThrow();
    }

    private Point centre(String name) {
        return Geometry.centerPoint(bounds(name));
    }

    private void click(String name, int modifiers) {
        click(centre(name), modifiers);
    }

    private void click(Point at, int modifiers) {
        Widgets.gesture(canvas(), modifiers, at);
    }

    private void drag(Point from, Point to) {
        Widgets.gesture(canvas(), 0, from, to);
    }
}
