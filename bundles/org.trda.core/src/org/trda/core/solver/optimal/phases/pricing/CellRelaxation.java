package org.trda.core.solver.optimal.phases.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.trda.core.linear.Choice;
import org.trda.core.linear.Column;
import org.trda.core.linear.Row;
import org.trda.core.linear.Simplex;
import org.trda.core.linear.Weighted;
import org.trda.core.schedule.Lanes;
import org.trda.core.schedule.Part;

/**
 * The linear programme that bounds a part's priced value within a cell. Each module blends the vertices of its {@link
 * Outline}. The rows are those of the part's {@link Lanes}, and one for its safety. Columns stand for their hours.
 */
final class CellRelaxation {
    /** A smaller safety cannot scale a row. */
    private static final double LEAST_SAFETY = 1e-250;

    /** About the work of setting a cell up, for each module. */
    private static final int SET_UP_WORK = 300;

    private final Part part;
    private final Prices prices;
    private final TimeModel time;
    private final Outline[] outlines;
    private final RiskModel risk;

    /** The row that ties the modules' terms to the part's safety; −1 where there is none. */
    private final int safetyRow;

    private final Simplex<Double> solved;
    private final double[] rowPrices;
    private final double bound;

    CellRelaxation(Part part, Prices prices, TimeModel time, Outline[] cell, long[] guess, double tolerance) {
        this.part = part;
        this.prices = prices;
        this.time = time;
        risk = RiskModel.of(part, guess);
        outlines = new Outline[cell.length];
        List<Row> rows = new ArrayList<>(time.rows());
        double leastRisk = risk.isAdditive() ? 0 : riskAt(cell, Outline::last);
        double mostSafety = risk.isAdditive() ? 0 : Point.flip(leastRisk);
        boolean tied = prices.risk() > 0 && mostSafety > LEAST_SAFETY && Double.isFinite(risk.constant());
        safetyRow = tied ? rows.size() : -1;
        List<Choice<Double>> choices = new ArrayList<>();
        List<Column<Double>> first = new ArrayList<>();
        for (int i = 0; i < cell.length; i++) {
            int module = i;
            outlines[i] = tied ? cell[i].under(risk.terms()[i]) : cell[i];
            choices.add(asked -> column(module, cheapestVertex(module, asked)));
            first.add(column(module, outlines[i].hours.length - 1));
        }
        choices.addAll(time.choices());
        first.addAll(time.longest());
        if (tied) {
            double leastSafety = Math.min(mostSafety, Point.flip(riskAt(cell, Outline::first)));
            rows.add(Row.strict(risk.constant(), risk.guess().length == 0 ? mostSafety : Math.max(1, mostSafety)));
            choices.add(asked ->
                    safetyColumn(Math.clamp(Math.log1p(prices.risk() / asked[safetyRow]), leastSafety, mostSafety)));
            first.add(safetyColumn(mostSafety));
        }
        solved = new Simplex<>(rows, choices, first).solve(tolerance / choices.size());
        rowPrices = solved.prices();
        bound = solved.bound() + (tied ? 0 : prices.risk() * leastRisk * (1 - Simplex.ROUNDING_MARGIN));
    }

    private double riskAt(Outline[] cell, Function<Outline, Point> corner) {
        double[] logs = new double[cell.length];
        Arrays.setAll(logs, i -> -corner.apply(cell[i]).rho());
        return -part.problem().structure().logReliability(logs);
    }

    private Column<Double> safetyColumn(double safety) {
        return new Column<>(prices.risk() * Point.flip(safety), new int[] {safetyRow}, new double[] {safety}, safety);
    }

    private Column<Double> column(int module, int vertex) {
        Outline outline = outlines[module];
        double hours = outline.hours[vertex];
        double cost = prices.cost() * outline.costs[vertex]
                + time.ownCost(module, hours)
                + (risk.isAdditive() ? prices.risk() * outline.terms[vertex] : 0);
        int count = (part.isSideBySide() ? 1 : 0) + (safetyRow >= 0 ? 1 : 0);
        int[] rows = new int[count];
        double[] amounts = new double[count];
        if (part.isSideBySide()) {
            rows[0] = module;
            amounts[0] = hours;
        }
        if (safetyRow >= 0) {
            rows[count - 1] = safetyRow;
            amounts[count - 1] = outline.terms[vertex];
        }
        return new Column<>(cost, rows, amounts, hours);
    }

    private int cheapestVertex(int module, double[] asked) {
        Outline outline = outlines[module];
        double hourPrice = time.hourPrice(module, asked);
        double termPrice = termPrice(asked);
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int vertex = 0; vertex < outline.hours.length; vertex++) {
            double value = hourPrice * outline.hours[vertex]
                    + termPrice * outline.terms[vertex]
                    + prices.cost() * outline.costs[vertex];
            if (value < least) {
                least = value;
                best = vertex;
            }
        }
        return best;
    }

    private double termPrice(double[] asked) {
        return risk.isAdditive() ? prices.risk() : safetyRow >= 0 ? asked[safetyRow] : 0;
    }

    /** How much dearer than the module's cheapest vertex these values are, at the final prices. */
    private double excess(int module, double hours, double term, double cost) {
        Outline outline = outlines[module];
        int best = cheapestVertex(module, rowPrices);
        return time.hourPrice(module, rowPrices) * (hours - outline.hours[best])
                + termPrice(rowPrices) * (term - outline.terms[best])
                + prices.cost() * (cost - outline.costs[best]);
    }

    /** No plan in the cell has a lower priced value. */
    double bound() {
        return Double.isNaN(bound) ? 0 : bound;
    }

    long work() {
        return solved.work() * 4 + (long) SET_UP_WORK * outlines.length * (1 + risk.guess().length / 4);
    }

    private double blended(int choice) {
        double sum = 0;
        for (Weighted<Double> end : solved.blend(choice)) {
            sum += end.weight() * end.source();
        }
        return sum;
    }

    /** The whole-hour plan nearest to the programme's solution. */
    Proposal proposal() {
        long[] totals = new long[outlines.length];
        Arrays.setAll(
                totals,
                i -> Math.clamp(
                        Math.round(blended(i)),
                        outlines[i].first().hours(),
                        outlines[i].last().hours()));
        long[] lengths = new long[time.choices().size()];
        Arrays.setAll(lengths, lane -> Math.round(blended(totals.length + lane)));
        return Proposal.of(part, totals, time.room(lengths), prices);
    }

    /** The module that the relaxation is most wrong about at these totals, or else the widest; −1 in a cell of one plan. */
    int worstModule(long[] totals) {
        int worst = -1;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < totals.length; i++) {
            if (outlines[i].width() > 0) {
                double error = totals.length == 1 ? 0 : error(i, Point.of(part, i, totals[i]));
                worst = worst < 0 || error > most ? i : worst;
                most = Math.max(most, error);
            }
        }
        return worst;
    }

    private double error(int module, Point point) {
        Outline outline = outlines[module];
        double range = outline.terms[0] - outline.terms[outline.terms.length - 1];
        double rounding = Math.abs(blended(module) - point.hours()) * time.hourPrice(module, rowPrices);
        return Math.max(0, excess(module, point.hours(), outline.term.at(point), point.cost()))
                + rounding
                + termPrice(rowPrices) * (risk.error(module, point.rho()) + Simplex.ROUNDING_MARGIN * range)
                + (termPrice(rowPrices) == 0 ? Point.LEAST_RISK * outline.width() : 0);
    }

    /** The cell without the ends of ranges where a module's own excess would use up this much room over the bound. */
    Box narrowed(double room) {
        Box ranges = new Box(new long[outlines.length], new long[outlines.length]);
        for (int i = 0; i < outlines.length; i++) {
            int first = 0;
            int last = outlines[i].hours.length - 1;
            while (first < last && isOver(i, first, room)) {
                first++;
            }
            while (last > first && isOver(i, last, room)) {
                last--;
            }
            ranges.least()[i] = outlines[i].leastNear(first);
            ranges.most()[i] = Math.max(ranges.least()[i], outlines[i].mostNear(last));
        }
        return ranges;
    }

    private boolean isOver(int module, int vertex, double room) {
        Outline outline = outlines[module];
        return excess(module, outline.hours[vertex], outline.terms[vertex], outline.costs[vertex]) > room;
    }
}
