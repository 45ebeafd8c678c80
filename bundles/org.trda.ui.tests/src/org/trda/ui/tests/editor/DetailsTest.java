package org.trda.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.trda.core.growth.Growth;
import org.trda.core.text.InputException;
import org.trda.exchange.chart.Series;
import org.trda.model.Group;
import org.trda.model.SoftwareModule;
import org.trda.model.TrdaPackage;
import org.trda.model.editing.Models;
import org.trda.model.file.ModelFiles;
import org.trda.model.progress.Estimates;
import org.trda.ui.charts.ChartView;
import org.trda.ui.tests.harness.Ui;
import org.trda.ui.tests.harness.Widgets;

class DetailsTest extends ShopTest {
    @Test
    void takesFaultsAndTheHoursToFindHalf() {
        select("Gateway");
        undoably(() -> type("Expected faults", "4,5e1"));
        undoably(() -> type("Hours to find half", "250"));
        assertEquals(45, module("Gateway").getA());
        assertEquals(22.5, Estimates.prior(module("Gateway")).expectedFailures(250), 1e-9);
    }

    @Test
    void worksOutFaultsFromSizeUntilTheyAreTypedIn() {
        select("Gateway");
        editor().reveal(module("Gateway"), TrdaPackage.Literals.SOFTWARE_MODULE__SIZE);
        Ui.pump();
        type("Size", "12");
        undoably(() -> type("Fault density", "1.1"));
        assertEquals("13.2", Widgets.field(front(), "Expected faults").getText());
        type("Expected faults", "20");
        assertEquals("", Widgets.field(front(), "Fault density").getText());
    }

    @Test
    void anotherGrowthModelKeepsTheHoursToFindHalf() {
        editor().reveal(module("Gateway"), TrdaPackage.Literals.SOFTWARE_MODULE__GROWTH_MODEL);
        Ui.pump();
        undoably(() -> Widgets.choose(front(), "Growth model", "Weibull"));
        undoably(() -> type("Shape", "2"));
        Growth growth = Estimates.prior(module("Gateway"));
        assertEquals("weibull", growth.model().id());
        assertEquals(15, growth.expectedFailures(100), 1e-9);
    }

    @Test
    void savingCommitsTheFieldBeingTypedIn() throws InputException {
        select("Gateway");
        Widgets.field(front(), "Expected faults").setText("77");
        assertTrue(editor().isDirty());
        Ui.save();
        assertFalse(editor().isDirty());
        assertEquals(
                77,
                Models.modules(ModelFiles.read(file().getLocation().toPath()))
                        .getFirst()
                        .getA());
    }

    @Test
    void undoTakesBackTheTypingBeforeTheModel() {
        select("Gateway");
        type("Expected faults", "50");
        Text field = Widgets.field(front(), "Expected faults");
        field.setText("507");
        Ui.undo();
        assertEquals("50", field.getText());
        assertEquals(50, module("Gateway").getA());
        Ui.redo();
        assertEquals("507", field.getText());
        Ui.undo();
        Ui.undo();
        assertEquals("30", field.getText());
    }

    @Test
    void typingGoesToTheModuleThatWasSelectedAtTheTime() {
        select("Gateway");
        Widgets.field(front(), "Expected faults").setText("8");
        select("Billing");
        assertEquals(8, module("Gateway").getA());
        assertEquals("30", Widgets.field(front(), "Expected faults").getText());
    }

    @Test
    void saysWhatIsWrongBesideTheField() {
        select("Gateway");
        type("Expected faults", "many");
        assertTrue(Widgets.texts(front()).contains("\"many\" is not a number"));
        assertEquals(30, module("Gateway").getA());
        type("Expected faults", "-1");
        assertTrue(Widgets.texts(front()).contains("must be at least 0"));
    }

    @Test
    void theCurveFollowsEachKeystroke() {
        select("Gateway");
        Widgets.field(front(), "Expected faults").setText("90");
        double rate = Math.log(2) / 100;
        for (Series.Point point : Widgets.find(front(), ChartView.class)
                .data()
                .orElseThrow()
                .series()
                .getFirst()
                .points()) {
            assertEquals(Math.exp(-200 * 90 * rate * Math.exp(-rate * point.x())), point.y(), 1e-12);
        }
        assertEquals(30, module("Gateway").getA());
    }

    @Test
    void setsOneValueOnSeveralModules() {
        session().edit("Differ", () -> module("Replica").setA(1));
        select("Primary", "Replica");
        assertEquals("", Widgets.field(front(), "Expected faults").getText());
        undoably(() -> type("Expected faults", "7"));
        assertEquals(
                List.of(30.0, 7.0, 7.0, 30.0),
                Models.modules(session().model()).stream()
                        .map(SoftwareModule::getA)
                        .toList());
    }

    @Test
    void editsAGroup() {
        select("Storage");
        undoably(() -> type("Members needed", "2"));
        assertEquals(2, ((Group) block("Storage")).getNeeded());
        undoably(() -> Widgets.choose(front(), "Members are", "In series"));
        assertEquals("S(Gateway S(Primary Replica) Billing)", shape());
    }

    private void type(String label, String text) {
        Widgets.type(Widgets.field(front(), label), text);
    }
}
