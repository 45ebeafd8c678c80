package org.trda.ui.details;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.osgi.util.NLS;
import org.trda.core.growth.Growth;
import org.trda.core.problem.Limits;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.text.Figures;
import org.trda.exchange.chart.Axis;
import org.trda.exchange.chart.ChartData;
import org.trda.exchange.chart.Palette;
import org.trda.exchange.chart.Series;
import org.trda.exchange.chart.Swatch;
import org.trda.model.ObjectiveKind;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.planning.Problems;
import org.trda.model.progress.Estimates;
import org.trda.model.progress.Estimation;

/** A module's reliability or faults left, and its cost, against its hours of test, as charts. */
final class ModuleCurves {
    private static final int POINTS = 80;

    /** The curves run until the module is this reliable, where more hours buy little. */
    private static final double FAR_ENOUGH = 0.995;

    /** Or, where the goal counts faults, for this many times the hours to find half. */
    private static final double HALVINGS = 4;

    private static final double UNREMARKABLE_HOURS = 100;

    /** Keeps the plan's marker whole at the end of an axis. */
    private static final double HEADROOM = 1.12;

    private final ModuleSpec spec;
    private final double missionTime;
    private final boolean countsFaults;
    private final OptionalDouble plannedHours;
    private final Axis hoursAxis;

    /** The hours are those from the start of the plan, as on the diagram. The module must have no errors. */
    ModuleCurves(SoftwareModule module, SystemModel model, OptionalDouble plannedHours) {
        missionTime = model.getMissionTime();
        countsFaults = model.getObjective() == ObjectiveKind.FAULTS;
        this.plannedHours = plannedHours;
        Growth growth = Estimation.around(module).planningCurve(module);
        spec = new ModuleSpec(
                        "",
                        growth,
                        Problems.cost(module),
                        Estimates.hoursBeforePlan(module),
                        0,
                        ModuleSpec.UNLIMITED,
                        FAR_ENOUGH)
                .withImpact(module.getWeight(), module.getUsage());
        double reach =
                Math.min(countsFaults ? HALVINGS * growth.halfwayHours() : spec.leastHours(missionTime), Limits.HOURS);
        hoursAxis =
                sparse(Messages.hoursAxis, Math.max(reach > 0 ? reach : UNREMARKABLE_HOURS, plannedHours.orElse(0)));
    }

    /** An axis with few enough ticks for a small chart. */
    private static Axis sparse(String title, double most) {
        Axis wide = Axis.linear(title, 0, 1.7 * most);
        return new Axis(title, 0, HEADROOM * most, wide.step(), wide.labels());
    }

    /** What testing gains, in the terms of the model's goal. */
    ChartData gain() {
        if (countsFaults) {
            return chart(sparse(Messages.faultsLeft, Math.max(1, spec.faultsLeft(0))), Palette.BLUE, spec::faultsLeft);
        }
        Axis axis = new Axis(Messages.reliability, 0, HEADROOM, 0.5, Figures::number);
        return chart(axis, Palette.BLUE, hours -> Math.exp(spec.logReliability(hours, missionTime)));
    }

    Optional<ChartData> cost() {
        double most = spec.cost(hoursAxis.upper(), missionTime);
        return most > 0
                ? Optional.of(
                        chart(sparse(Messages.costAxis, most), Palette.ORANGE, hours -> spec.cost(hours, missionTime)))
                : Optional.empty();
    }

    private ChartData chart(Axis axis, Swatch colour, DoubleUnaryOperator curve) {
        DoubleFunction<Series.Point> point = hours -> Series.Point.at(
                hours,
                curve.applyAsDouble(hours),
                NLS.bind(
                        countsFaults ? Messages.curvePointFaults : Messages.curvePoint,
                        Figures.hours(hours),
                        countsFaults
                                ? Figures.significant(spec.faultsLeft(hours), 3)
                                : Figures.reliability(spec.logReliability(hours, missionTime)),
                        Figures.cost(spec.cost(hours, missionTime))));
        List<Series> series = List.of(
                new Series(
                        "",
                        Series.Style.LINE,
                        colour,
                        IntStream.rangeClosed(0, POINTS)
                                .mapToObj(i -> point.apply(hoursAxis.upper() * i / POINTS))
                                .toList()),
                new Series(
                        "",
                        Series.Style.MARKER,
                        Palette.INK,
                        plannedHours.stream().mapToObj(point).toList()));
        return new ChartData(
                axis.title(),
                Messages.curveCaption,
                hoursAxis,
                axis,
                series.stream().filter(one -> !one.points().isEmpty()).toList());
    }
}
