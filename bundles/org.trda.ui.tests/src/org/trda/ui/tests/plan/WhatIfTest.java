package org.trda.ui.tests.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;
import org.trda.exchange.chart.TimelineChart;
import org.trda.model.ObjectiveKind;
import org.trda.model.SystemModel;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.parameters.PhaseParameters;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.tests.harness.Ui;
import org.trda.ui.tests.harness.Widgets;
import org.trda.ui.tests.harness.Wizards;
import org.trda.ui.wizards.export.ExportWizard;

class WhatIfTest extends PlanningTest {
    private static final String PREVIEW = "Preview, not adopted yet";

    @Test
    void theFewestFaultsNeedNoTarget() throws CoreException {
        TrdaEditor editor = openPlanned(mill());
        Control page = show(editor, "plan");
        Widgets.choose(page, "Goal", "Fewest faults left");
        waitForText(page, PREVIEW);
        Ui.runCommand("org.trda.ui.adoptPlan");
        assertEquals(ObjectiveKind.FAULTS, model(editor).getObjective());
        assertFalse(plan(editor).outOfDate());
        assertFalse(Widgets.texts(page).contains("Reliability by phase"));
        assertFalse(Widgets.texts(show(editor, "settings")).contains("Mission time"));
    }

    @Test
    void optionalSettingsShowOnRequestAndStayOnceUsed() throws CoreException {
        TrdaEditor editor = openPlanned(mill());
        Control page = show(editor, "plan");
        assertFalse(Widgets.texts(page).contains("Confidence"));
        Widgets.click(Widgets.button(page, "More"));
        Widgets.field(page, "Confidence").setText("0.9");
        Widgets.choose(page, "Unused hours", "Are lost");
        waitForText(page, PREVIEW);
        Widgets.click(Widgets.button(page, "Adopt this plan"));
        Ui.waitUntil("the preview is adopted", () -> !model(editor).isCarryOver());
        assertEquals(0.9, model(editor).getConfidence());

        Widgets.click(Widgets.button(page, "More"));
        assertEquals("0.9", Widgets.field(page, "Confidence").getText());
        assertFalse(Widgets.texts(page).contains("Effort"));
        assertEquals(
                "0.9", Widgets.field(show(editor, "settings"), "Confidence").getText());
    }

    @Test
    void testersAndALaterEndGiveADatedPlanItsHours() throws CoreException {
        SystemModel model = mill();
        PhaseParameters.FIRST_DAY.set(model, "2027-03-01");
        TrdaEditor editor = openPlanned(model);
        Control page = show(editor, "plan");
        waitForText(page, "Testers per module");
        chart(page, TimelineChart.of(plan(editor)).orElseThrow().title());

        Widgets.click(Widgets.button(page, "More"));
        Widgets.field(page, "Testers").setText("5");
        Widgets.field(page, "Last day").setText("2027-04-16");
        allocate(editor);
        assertEquals(List.of(5 * 8 * 10L, 5 * 8 * 10L, 5 * 8 * 15L), PhaseEdits.hours(model(editor)));
    }

    @Test
    void anExportReportsThePreviewUnlessToldOtherwise() throws CoreException {
        TrdaEditor editor = openPlanned(mill());
        Control page = show(editor, "plan");
        // Without waiting: the export must not miss a preview that is still being worked out.
        Widgets.field(page, "Budget (h)").setText("2345");
        WizardDialog wizard = Wizards.openExport(ExportWizard.ID);
        assertTrue(wizard.getCurrentPage().getMessage().contains("shows the What-if preview"));
        Wizards.press(wizard, "Finish");
        assertTrue(takeReport().contains("2,345"));
        assertEquals(1800, plan(editor).budget());

        waitForText(page, PREVIEW);
        wizard = Wizards.openExport(ExportWizard.ID);
        Wizards.press(wizard, "Report the What-if preview, which is not adopted yet");
        assertTrue(wizard.getCurrentPage().getMessage().contains("not the What-if preview"));
        Wizards.press(wizard, "Finish");
        assertFalse(takeReport().contains("2,345"));
    }

    private String takeReport() throws CoreException {
        IFile file = project().getFile("mill-plan.html");
        String report = file.readString();
        file.delete(true, null);
        return report;
    }
}
