package org.trda.ui.tests.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.OptionalLong;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.Pins;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.tests.harness.Menus;
import org.trda.ui.tests.harness.Ui;
import org.trda.ui.tests.harness.Widgets;

class PinsTest extends PlanningTest {
    private static Table table(TrdaEditor editor) {
        plan(editor);
        return Widgets.find(show(editor, "plan"), Table.class);
    }

    @Test
    void typingPinsACellAndReplansTheRestInOneStep() throws CoreException {
        TrdaEditor editor = openPlanned(mill());
        List<List<Long>> before = budgets(editor);
        Table table = table(editor);
        goTo(table, 0, 2);
        type(table, "500");

        assertFalse(plan(editor).outOfDate());
        assertEquals(500, budgets(editor).get(0).get(1));
        assertEquals(1800, plan(editor).hours());
        assertEquals("● 500", table.getItem(0).getText(2));
        waitForText(show(editor, "plan"), plan(editor).pinsSentence().orElseThrow());

        Ui.undo();
        assertEquals(before, budgets(editor));
        assertEquals(0, Pins.count(model(editor)));
        assertFalse(plan(editor).outOfDate());
    }

    @Test
    void typingTheSameHoursPinsThemAndDeleteFreesThem() throws CoreException {
        TrdaEditor editor = openPlanned(mill());
        long planned = budgets(editor).get(1).get(0);
        Table table = table(editor);
        goTo(table, 1, 1);
        type(table, String.valueOf(planned));
        assertEquals(OptionalLong.of(planned), Pins.hours(module(editor, 1), 1));

        goTo(table(editor), 1, 1);
        Ui.runCommand(IWorkbenchCommandConstants.EDIT_DELETE);
        assertEquals(0, Pins.count(model(editor)));
        assertFalse(plan(editor).outOfDate());
    }

    @Test
    void theMenuPinsABlockAndALinkFreesAll() throws CoreException {
        TrdaEditor editor = openPlanned(mill());
        Table table = table(editor);
        goTo(table, 0, 1);
        Widgets.press(table, SWT.ARROW_DOWN, SWT.SHIFT);
        Widgets.press(table, SWT.ARROW_RIGHT, SWT.SHIFT);
        Menus.choose(table, "Pin or unpin");
        assertEquals(4, Pins.count(model(editor)));
        settle(editor);
        clickLink(show(editor, "plan"), "Unpin all");
        assertEquals(0, Pins.count(model(editor)));
        assertFalse(plan(editor).outOfDate());
    }

    @Test
    void aPlanThatArrivesLeavesTheNextPinAsItIsTyped() throws CoreException {
        TrdaEditor editor = openPlanned(mill());
        Table table = table(editor);
        goTo(table, 0, 1);
        type(table, "10");
        Text box = startTyping(table, "2");
        settle(editor);
        assertEquals(1, Pins.count(model(editor)));
        box.append("50");
        Widgets.traverse(box, SWT.TRAVERSE_RETURN, SWT.CR);
        settle(editor);
        assertEquals(
                List.of(10L, 250L),
                List.of(budgets(editor).get(0).get(0), budgets(editor).get(1).get(0)));
    }

    @Test
    void aPinThatNoPlanCanKeepIsNamedAndStays() throws CoreException {
        TrdaEditor editor = openPlanned(mill());
        List<List<Long>> before = budgets(editor);
        Table table = table(editor);
        goTo(table, 0, 1);
        type(table, "700");
        waitForText(show(editor, "plan"), "Change a pin, or press Delete on it.");
        assertEquals(before, budgets(editor));
        assertEquals("● 700", table(editor).getItem(0).getText(1));
    }

    @Test
    void aPhaseOutsideAModulesOwnShowsADashAndRefusesHours() throws CoreException {
        SystemModel model = mill();
        Models.modules(model).getLast().setFirstPhase(2);
        TrdaEditor editor = openPlanned(model);
        Table table = table(editor);
        assertEquals("–", table.getItem(2).getText(1));
        goTo(table, 2, 1);
        type(table, "40");
        waitForText(show(editor, "plan"), "its first phase is 2");
        assertEquals(0, Pins.count(model(editor)));
    }

    @Test
    void aPreviewCannotBePinned() throws CoreException {
        TrdaEditor editor = openPlanned(mill());
        Control page = show(editor, "plan");
        Widgets.field(page, "Budget (h)").setText("2400");
        waitForText(page, "Preview, not adopted yet");
        Table table = table(editor);
        goTo(table, 0, 1);
        type(table, "40");
        waitForText(page, "Adopt or discard the preview first");
        assertEquals(0, Pins.count(model(editor)));
    }
}
