package org.trda.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.junit.jupiter.api.Test;
import org.trda.model.Block;
import org.trda.model.ObjectiveKind;
import org.trda.ui.charts.ChartView;
import org.trda.ui.diagram.DiagramCanvas;
import org.trda.ui.tests.harness.Dialogs;
import org.trda.ui.tests.harness.Menus;
import org.trda.ui.tests.harness.Ui;
import org.trda.ui.tests.harness.Widgets;

/** What the editor says, where it says it, and for how long. */
class FeedbackTest extends ShopTest {
    @Test
    void aDuplicateNameFlagsTheModuleThatTookIt() {
        for (List<String> names : List.of(List.of("Gateway", "Billing"), List.of("Billing", "Gateway"))) {
            Block renamed = module(names.getFirst());
            select(names.getFirst());
            Widgets.type(Widgets.field(front(), "Name"), names.getLast());
            assertFalse(session().findings(renamed).isEmpty());
            assertTrue(Widgets.texts(front()).contains("same name"));
            Ui.undo();
            assertEquals(List.of(), session().findings());
        }
    }

    @Test
    void theRedStatusLineGoesWithItsCause() {
        select("Gateway");
        Widgets.field(front(), "Expected faults").setText("many");
        Ui.save();
        assertTrue(statusLineComplains());
        Widgets.type(Widgets.field(front(), "Expected faults"), "12");
        assertFalse(statusLineComplains());
    }

    @Test
    void aFoldedValueThatIsSetShowsAndLeadsToItsField() {
        select("Gateway");
        assertFalse(Widgets.texts(front()).contains("Weight"));
        session().edit("Weigh", () -> module("Gateway").setWeight(3));
        Link inUse = Widgets.find(front(), Link.class, link -> link.getText().endsWith("Weight</a>\u00a03"));
        Event click = new Event();
        click.text = inUse.getText().split("\"")[1];
        Widgets.send(inUse, SWT.Selection, click);
        undoably(() -> Widgets.type(Widgets.field(front(), "Usage"), "0,25"));
        assertEquals(0.25, module("Gateway").getUsage());
    }

    @Test
    void aDiscoveredModuleShowsItsReasonAndOffersItsFolder() {
        select("Gateway");
        DiagramCanvas canvas = Widgets.find(front(), DiagramCanvas.class);
        assertFalse(Menus.labels(canvas).contains("Open folder"));
        session().edit("Discover", () -> {
            module("Gateway").setPath("src/gate");
            module("Gateway").setReason("12% of the code & 9 fixes");
        });
        assertTrue(Widgets.texts(front()).contains("12% of the code & 9 fixes"));
        assertTrue(Widgets.texts(front()).contains("src/gate"));
        assertTrue(Menus.labels(canvas).contains("Open folder"));
    }

    @Test
    void theCurveCountsFaultsWhereTheGoalDoes() {
        session().edit("Goal", () -> session().model().setObjective(ObjectiveKind.FAULTS));
        select("Gateway");
        Widgets.find(front(), ChartView.class)
                .data()
                .orElseThrow()
                .series()
                .getFirst()
                .points()
                .forEach(point -> assertEquals(30 * Math.pow(0.5, point.x() / 100), point.y(), 1e-9));
    }

    @Test
    void anErrorInOneModuleLeavesTheCurveOfAnother() {
        session().edit("Break", () -> {
            module("Billing").setA(-1);
            module("Primary").setB(0);
            module("Replica").setGrowthModel("unknown");
        });
        select("Gateway");
        assertTrue(Widgets.find(front(), ChartView.class).data().isPresent());
    }

    @Test
    void escapeLeadsFromAHeadingBackToTheDiagram() {
        select("Gateway");
        Hyperlink heading = Widgets.find(front(), Hyperlink.class);
        heading.forceFocus();
        Widgets.traverse(heading, SWT.TRAVERSE_ESCAPE, SWT.ESC);
        assertTrue(Widgets.find(front(), DiagramCanvas.class).isFocusControl());
    }

    @Test
    void theFocusFollowsFromPageToPage() {
        for (String id : List.of("modules", "settings", "plan", "progress")) {
            Ui.runCommand("org.eclipse.ui.navigate.nextSubTab");
            assertEquals(id, editor().getActivePageInstance().getId());
            Control focus = front().getDisplay().getFocusControl();
            assertTrue(Widgets.all(front(), Control.class).contains(focus), id + ": " + focus);
        }
    }

    @Test
    void aCommandOfAnotherPageGoesThereAndRuns() {
        allocate();
        Dialogs.press("Cancel", () -> Ui.runCommand("org.trda.ui.importResults"));
        assertEquals("progress", editor().getActivePageInstance().getId());
        Dialogs.press("Cancel", () -> Ui.runCommand("org.trda.ui.exportPlan"));
        assertEquals("plan", editor().getActivePageInstance().getId());
    }

    @Test
    void aClickBesideABoxStoresWhatWasTyped() {
        select("Gateway");
        Ui.runCommand(IWorkbenchCommandConstants.FILE_RENAME);
        Widgets.find(Widgets.find(front(), DiagramCanvas.class), Text.class).setText("Door");
        Widgets.mouse(Widgets.find(front(), Label.class), SWT.MouseDown, new Point(1, 1), 0);
        assertEquals(List.of("Door"), selected());
    }

    @Test
    void aConsequenceJoinsTheStepThatCausedIt() {
        undoably(() -> {
            session().edit("Cause", () -> module("Gateway").setA(1));
            Ui.save();
            session().extend(() -> module("Billing").setA(2));
            assertTrue(editor().isDirty());
        });
    }

    private boolean statusLineComplains() {
        return Widgets.all(editor().getSite().getShell(), CLabel.class).stream()
                .anyMatch(label -> String.valueOf(label.getText()).contains("cannot be used"));
    }
}
