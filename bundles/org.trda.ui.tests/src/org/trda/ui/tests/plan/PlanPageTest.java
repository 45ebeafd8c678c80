package org.trda.ui.tests.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.trda.exchange.chart.ChartData;
import org.trda.exchange.chart.Palette;
import org.trda.exchange.chart.PhaseChart;
import org.trda.exchange.chart.Series;
import org.trda.exchange.chart.TimelineChart;
import org.trda.exchange.table.Csv;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.parameters.PhaseParameters;
import org.trda.model.planning.PlanView;
import org.trda.ui.charts.ChartImage;
import org.trda.ui.charts.ChartView;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.fields.Clipboards;
import org.trda.ui.tests.harness.Menus;
import org.trda.ui.tests.harness.Ui;
import org.trda.ui.tests.harness.Widgets;
import org.trda.ui.theme.Theme;
import org.trda.ui.workspace.Pictures;

class PlanPageTest extends PlanningTest {
    private static final String PREVIEW = "Preview: reliability";

    @Test
    void anEmptyPageLeadsToThePlanInWordsAndCharts() throws CoreException {
        SystemModel model = mill();
        model.setTargetReliability(0.5);
        TrdaEditor editor = open(createFile("mill.trda", model));
        Control page = show(editor, "plan");
        waitForText(page, "No plan yet");
        Widgets.click(Widgets.button(page, ALLOCATE));
        PlanView plan = plan(editor);
        List<String> lines = Widgets.all(page, Label.class).stream()
                .map(Label::getText)
                .filter(text -> text.length() > 20)
                .toList();
        assertEquals(plan.summary(), lines.getFirst());
        assertTrue(Widgets.texts(page).contains(plan.boundSentence().orElseThrow()));
        assertTrue(Widgets.texts(page).contains(plan.forecastSentence()));
        for (String title : List.of(
                "Hours by module and phase",
                "Reliability by phase",
                "Reliability against cost",
                "Reliability against budget")) {
            assertFalse(chart(page, title)
                    .data()
                    .orElseThrow()
                    .series()
                    .getFirst()
                    .points()
                    .isEmpty());
        }
    }

    @Test
    void thePageOpensAtItsTopAndKeepsItsPlace() throws CoreException {
        TrdaEditor first = openPlanned(mill());
        IFile file = first.getEditorInput().getAdapter(IFile.class);
        page().saveEditor(first, false);
        page().closeEditor(first, false);
        TrdaEditor editor = open(file);
        settle(editor);
        Control page = show(editor, "plan");
        page.setFocus();
        ScrolledComposite column = Widgets.all(page, ScrolledComposite.class).getLast();
        assertEquals(0, column.getOrigin().y);

        Widgets.press(column.getContent(), SWT.PAGE_DOWN, 0);
        int place = column.getOrigin().y;
        assertTrue(place > 0);
        show(editor, "settings");
        show(editor, "plan").setFocus();
        assertEquals(place, column.getOrigin().y);
    }

    @Test
    void aClickOnTheFrontPreviewsAndOneButtonAdoptsUndoably() throws CoreException {
        TrdaEditor editor = openPlanned(mill());
        Control page = show(editor, "plan");
        List<List<Long>> before = budgets(editor);
        ChartView front = chart(page, "Reliability against cost");
        List<Series.Point> dots = front.data().orElseThrow().series().getFirst().points();
        Series.Point dot = dots.get(dots.size() * 2 / 3);

        Widgets.mouse(front.plotArea(), SWT.MouseMove, front.locate(dot), 0);
        assertEquals(dot.text(), front.shownTooltip());
        Widgets.mouse(front.plotArea(), SWT.MouseDown, front.locate(dot), 0);
        waitForText(page, PREVIEW);
        assertEquals(before, budgets(editor));

        Widgets.click(Widgets.button(page, "Adopt this plan"));
        assertEquals(dot.x(), plan(editor).cost(), 1e-6);
        assertFalse(plan(editor).outOfDate());
        assertFalse(Widgets.texts(page).contains(PREVIEW));
        List<List<Long>> adopted = budgets(editor);
        assertNotEquals(before, adopted);

        Ui.undo();
        assertEquals(before, budgets(editor));
        assertNull(model(editor).getCostCap());
        Ui.redo();
        assertEquals(adopted, budgets(editor));
    }

    @Test
    void thePageScrollsToItsLastChartOnceThePlanArrives() throws CoreException {
        Control page = show(openPlanned(mill()), "plan");
        ScrolledComposite scroller = Widgets.all(page, ScrolledComposite.class).getLast();
        ChartView last = chart(page, "Reliability against budget");
        assertTrue(scroller.getVerticalBar().getVisible());
        scroller.setOrigin(0, 100_000);
        assertTrue(last.toDisplay(0, last.getSize().y).y <= scroller.toDisplay(0, scroller.getSize().y).y);
    }

    @Test
    void theKeyboardStepsAlongTheFrontAndAdopts() throws CoreException {
        TrdaEditor editor = openPlanned(mill());
        double cost = plan(editor).cost();
        ChartView front = chart(show(editor, "plan"), "Reliability against cost");
        List<Series.Point> cheaper = front.data().orElseThrow().series().getFirst().points().stream()
                .filter(dot -> dot.x() < cost)
                .toList();
        Widgets.press(front.plotArea(), SWT.ARROW_LEFT, 0);
        Widgets.press(front.plotArea(), SWT.ARROW_LEFT, 0);
        Widgets.press(front.plotArea(), SWT.CR, 0);
        Ui.waitUntil("the plan is adopted", () -> model(editor).getCostCap() != null);
        assertEquals(cheaper.get(cheaper.size() - 2).x(), plan(editor).cost(), 1e-6);
    }

    @Test
    void anotherBudgetIsPreviewedAndAdoptedInOneStep() throws CoreException {
        TrdaEditor editor = openPlanned(mill());
        Ui.save();
        Control page = show(editor, "plan");
        Widgets.field(page, "Budget (h)").setText("2400");
        waitForText(page, "test hours 2,400 (now 1,800)");
        assertFalse(editor.isDirty());

        Widgets.click(Widgets.button(page, "Adopt this plan"));
        assertEquals(List.of(800L, 800L, 800L), PhaseEdits.hours(model(editor)));
        assertEquals(2400, plan(editor).hours());
        assertFalse(plan(editor).outOfDate());
        Ui.undo();
        assertFalse(editor.isDirty());
        assertEquals("1,800", Widgets.field(page, "Budget (h)").getText());
    }

    @Test
    void aGoalAsksForItsTargetAndUndoDiscardsOnlyThePreview() throws CoreException {
        TrdaEditor editor = openPlanned(mill());
        Control page = show(editor, "plan");
        Widgets.choose(page, "Goal", "Fewest hours for the target");
        waitForText(page, "This goal needs a target");
        Widgets.field(page, "Target").setText("0,1");
        waitForText(page, "to reach 0.1");

        Ui.undo();
        assertFalse(Widgets.texts(page).contains(PREVIEW));
        assertEquals("", Widgets.field(page, "Target").getText());
        assertEquals(1800, plan(editor).hours());
    }

    @Test
    void allocatingTakesInWhatTheControlsHold() throws CoreException {
        TrdaEditor editor = openPlanned(mill());
        Widgets.field(show(editor, "plan"), "Budget (h)").setText("1500");
        allocate(editor);
        assertEquals(1500, plan(editor).budget());
        assertFalse(plan(editor).outOfDate());
    }

    @Test
    void anEditDropsAPreviewOfTheModelAsItWas() throws CoreException {
        TrdaEditor editor = openPlanned(mill());
        Control page = show(editor, "plan");
        Widgets.field(page, "Budget (h)").setText("2400");
        waitForText(page, PREVIEW);
        session(editor)
                .edit("Remove", () -> model(editor).getStructure().getMembers().remove(0));
        waitForText(page, "out of date");
        assertFalse(Widgets.texts(page).contains(PREVIEW));
    }

    @Test
    void theTableSortsAndCopiesFullNumbers() throws CoreException {
        TrdaEditor editor = openPlanned(mill());
        Table table = Widgets.find(show(editor, "plan"), Table.class);
        Widgets.send(table.getColumn(4), SWT.Selection, new Event());
        Menus.choose(table, "Copy Whole Table");
        List<List<String>> block = Csv.fromClipboard(Clipboards.text().orElseThrow());
        assertEquals(
                List.of("Module", "Phase 1", "Phase 2", "Phase 3", "Total", "Reliability"),
                block.getFirst().subList(0, 6));
        assertEquals(
                List.of("R&D <lab>", "Dispatch", "Intake", "Whole system"),
                block.subList(1, 5).stream().map(List::getFirst).toList());
        assertEquals(
                Math.exp(plan(editor).logReliability()),
                Double.parseDouble(block.get(4).get(5)),
                1e-15);
    }

    @Test
    void aChartExportsAsAPictureThatHoldsItsSeries() throws CoreException {
        ImageData picture = new ImageData(
                new ByteArrayInputStream(Pictures.png(ChartImage.of(PhaseChart.of(plan(openPlanned(mill())))))));
        assertEquals(1600, picture.width);
        int blue = picture.palette.getPixel(Theme.colour(Palette.BLUE).getRGB());
        long columnsWithLine = IntStream.range(0, picture.width)
                .filter(x -> IntStream.range(0, picture.height).anyMatch(y -> picture.getPixel(x, y) == blue))
                .count();
        assertTrue(columnsWithLine > 1000, "The line spans " + columnsWithLine + " pixels");
    }

    @Test
    void extremePlansStillDraw() throws CoreException {
        TrdaEditor editor = openPlanned(mill());
        Control page = show(editor, "plan");
        List<Consumer<SystemModel>> extremes = List.of(
                model -> PhaseEdits.splitEvenly(model, 0, 1),
                model -> PhaseEdits.splitEvenly(model, 5, 70),
                model -> Models.modules(model).forEach(module -> module.setA(1e5)),
                model -> PhaseEdits.splitEvenly(model, 1_000_000, 2),
                model -> Models.modules(model).forEach(module -> module.setA(0)),
                model -> model.getStructure().getMembers().subList(1, 3).clear());
        for (Consumer<SystemModel> extreme : extremes) {
            session(editor).edit("Change", () -> extreme.accept(model(editor)));
            allocate(editor);
            assertTrue(Widgets.texts(page).contains(plan(editor).summary()));
            chart(page, "Reliability against budget");
            Widgets.all(page, ChartView.class).forEach(view -> view.data().ifPresent(ChartImage::of));
        }
    }

    @Test
    void aSmallScreenShowsRowsOfHoursBeneathAWarning() throws CoreException {
        useSmallScreen();
        SystemModel model = mill();
        model.setTargetReliability(0.999);
        TrdaEditor editor = openPlanned(model);
        Control page = show(editor, "plan");
        Table table = Widgets.find(page, Table.class);
        Ui.waitUntil("two rows show", () -> isOnScreen(page, table, 0) && isOnScreen(page, table, 1));
    }

    @Test
    void aTimelineDrawsEachPhaseAfterTheOneBefore() throws CoreException {
        SystemModel model = mill();
        PhaseParameters.FIRST_DAY.set(model, "2027-03-01");
        ChartData timeline = TimelineChart.of(plan(openPlanned(model))).orElseThrow();
        ImageData picture = ChartImage.of(timeline);
        int end = 0;
        for (Series phase : timeline.series().subList(0, 3)) {
            RGB colour = Theme.colour(phase.colour()).getRGB();
            int[] columns = IntStream.range(0, picture.width)
                    .filter(x -> IntStream.range(0, picture.height / 2)
                            .anyMatch(y -> picture.palette
                                    .getRGB(picture.getPixel(x, y))
                                    .equals(colour)))
                    .toArray();
            assertTrue(columns.length > picture.width / 5, phase.name() + " spans " + columns.length + " pixels");
            assertTrue(columns[0] > end);
            end = columns[columns.length - 1];
        }
    }
}
