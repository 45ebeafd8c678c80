package org.trda.exchange.chart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.chart.Series.Point;
import org.trda.exchange.chart.Series.Style;
import org.trda.model.ObjectiveKind;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.editing.Schedule;
import org.trda.model.planning.Allocator;
import org.trda.model.planning.PlanView;
import org.trda.model.progress.Recording;

class PlanChartsTest {
    /** Module i has 10 + i faults. */
    private static SystemModel system(int modules, int phases) {
        SystemModel model = Models.newSystem("Synthetic");
        for (int i = 0; i < modules; i++) {
            SoftwareModule module = Models.newModule("m" + i);
            module.setA(10 + i);
            module.setHourlyRate(1);
            model.getStructure().getMembers().add(module);
        }
        PhaseEdits.splitEvenly(model, 1000L * modules, phases);
        return model;
    }

    private static PlanView planned(SystemModel model) throws NoPlanException {
        Allocator.allocate(model, 0, Progress.NONE).applyTo(model);
        return PlanView.of(model).orElseThrow();
    }

    private static Series series(ChartData chart, String name) {
        return chart.series().stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static void assertInside(ChartData chart) {
        for (Series series : chart.series()) {
            for (Point point : series.points()) {
                assertEquals(0.5, chart.x().share(point.x()), 0.5 + 1e-9, chart.title());
                assertEquals(0.5, chart.y().share(point.y()), 0.5 + 1e-9, chart.title());
            }
        }
    }

    @Test
    void barsAddUpToTheHoursOfThePlan() throws NoPlanException {
        ChartData chart = HoursChart.of(planned(system(5, 25)));
        assertEquals(9, chart.legend().size());
        assertEquals("Phases 1 to 3", chart.legend().getFirst().name());
        double drawn = chart.legend().stream()
                .flatMap(one -> one.points().stream())
                .mapToDouble(bar -> bar.x() - bar.base())
                .sum();
        assertEquals(5000, drawn, 1e-9);
    }

    @Test
    void manyModulesShowTheLargestAndSumTheRest() throws NoPlanException {
        PlanView plan = planned(system(100, 2));
        ChartData chart = HoursChart.of(plan);
        assertEquals(14, chart.y().ticks().size());
        assertEquals("87 other modules", chart.y().ticks().getFirst().label());
        double rest = plan.modules().stream()
                .mapToDouble(PlanView.ModuleRow::totalHours)
                .sorted()
                .limit(87)
                .sum();
        assertEquals(
                Figures.hours(rest) + "*",
                chart.series().getLast().points().getFirst().text());
        assertTrue(chart.caption().contains("not to scale"));
        assertInside(chart);
    }

    @Test
    void tenPercentMoreMatchesTheClosedFormOfOneModule() throws NoPlanException {
        PlanView plan = planned(system(1, 2));
        List<Outlook.Budget> budgets = Outlook.budgets(plan, Progress.NONE);
        assertEquals(500, budgets.getFirst().hours());
        assertEquals(1500, budgets.getLast().hours());
        double rate = Math.log(2) / 100;
        double log = -200 * 10 * rate * Math.exp(-rate * 1100);
        assertEquals(
                "1,100 hours (10% more) would reach " + Figures.reliability(log) + ".",
                BudgetChart.of(plan, budgets).caption());
    }

    @Test
    void budgetsLeaveOutWhatClosedPhasesHaveSpent() throws NoPlanException, InputException {
        SystemModel model = system(1, 2);
        Recording.record(Models.modules(model).getFirst(), 1, 750, 9);
        Recording.close(model, 1);
        Outlook.Budget least = Outlook.budgets(planned(model), Progress.NONE).getFirst();
        assertEquals(800, least.hours());
        assertEquals(50, least.best().hours());
    }

    @Test
    void theFrontReachesBeyondTheCostCap() throws NoPlanException {
        SystemModel model = system(3, 1);
        model.setCostCap(2000.0);
        PlanView plan = planned(model);
        assertTrue(Outlook.front(plan, Progress.NONE).getLast().outcome().cost() > 2900);
    }

    @Test
    void everyPointLiesWithinTheAxes() throws NoPlanException {
        for (long budget : new long[] {0, 1, 900, 3000, 6000, 100_000}) {
            SystemModel model = system(3, 4);
            model.setTargetReliability(0.999);
            PhaseEdits.setBudget(model, budget);
            PlanView plan = planned(model);
            assertInside(HoursChart.of(plan));
            assertInside(PhaseChart.of(plan));
            assertInside(FrontChart.of(plan, Outlook.front(plan, Progress.NONE)));
            assertInside(BudgetChart.of(plan, Outlook.budgets(plan, Progress.NONE)));
            assertInside(ActualHoursChart.of(model, 2));
            assertInside(FailureChart.of(Models.modules(model).getFirst(), 1));
        }
    }

    @Test
    void progressChartsShowClosedResultsAndMarkAnOpenEntry() throws NoPlanException, InputException {
        SystemModel model = system(1, 4);
        planned(model);
        SoftwareModule module = Models.modules(model).getFirst();
        Recording.record(module, 1, 200, 12);
        Recording.close(model, 1);
        Recording.record(module, 2, 260, 3);

        ChartData failures = FailureChart.of(module, 2);
        Point seen = series(failures, "Observed").points().getLast();
        Point entered = failures.series().getLast().points().getFirst();
        assertEquals(Style.MARKER, failures.series().getLast().style());
        assertEquals(List.of(200.0, 12.0, 460.0, 15.0), List.of(seen.x(), seen.y(), entered.x(), entered.y()));
        ChartData hours = ActualHoursChart.of(model, 2);
        assertEquals(500, series(hours, "Planned").points().getFirst().x());
        assertEquals(460, series(hours, "Actual").points().getFirst().x());
    }

    @Test
    void theFaultsGoalIsChartedInFaults() throws NoPlanException {
        SystemModel model = system(1, 2);
        model.setObjective(ObjectiveKind.FAULTS);
        PhaseEdits.setBudget(model, 200);
        PlanView plan = planned(model);

        // Ten faults, of which every 100 hours find half.
        ChartData faults = FaultsChart.of(plan).orElseThrow();
        assertArrayEquals(
                new double[] {10, 5, 2.5},
                series(faults, "This plan").points().stream()
                        .mapToDouble(Point::y)
                        .toArray(),
                1e-9);
        ChartData budgets = BudgetChart.of(plan, Outlook.budgets(plan, Progress.NONE));
        assertEquals("Faults left against budget", budgets.title());
        assertEquals(1.25, budgets.series().getFirst().points().getLast().y(), 1e-9);
        List.of(faults, budgets, FrontChart.of(plan, Outlook.front(plan, Progress.NONE)))
                .forEach(PlanChartsTest::assertInside);
    }

    @Test
    void theTimelineLeavesOutPhasesThatAModuleSitsOut() throws NoPlanException {
        SystemModel model = system(2, 2);
        model.setTargetReliability(0.5);
        Models.modules(model).getFirst().setFirstPhase(2);
        Schedule.setDates(
                model,
                Stream.of("2027-01-04", "2027-01-15", "2027-01-29")
                        .map(LocalDate::parse)
                        .toList());

        ChartData chart = TimelineChart.of(planned(model)).orElseThrow();
        Point only = series(chart, "Phase 1").points().getFirst();
        assertEquals(
                List.of(1, 0.0, 12.0), List.of(series(chart, "Phase 1").points().size(), only.base(), only.x()));
        assertTrue(only.text().startsWith("m1\n"), only.text());
        assertInside(chart);
    }
}
