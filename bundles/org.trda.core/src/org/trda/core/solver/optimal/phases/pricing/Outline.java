package org.trda.core.solver.optimal.phases.pricing;

import java.util.Arrays;
import org.trda.core.problem.CostCurve;
import org.trda.core.schedule.Part;

/**
 * A polyline under a module's {@link Term} and cost, at every whole hour of a range. Its even vertices are knots on the
 * curves. Between two knots the slopes are enclosed, so the curves stay over a tent, whose apex is the odd vertex.
 */
final class Outline {
    /** So many make the tents' error a sixty-fourth of a chord's. */
    private static final int INTERVALS = 8;

    final Term term;
    final double[] hours;
    final double[] terms;
    final double[] costs;

    private final Point[] knots;
    private final CostCurve curve;

    private Outline(Point[] knots, Term term, CostCurve curve) {
        this.knots = knots;
        this.term = term;
        this.curve = curve;
        hours = new double[2 * knots.length - 1];
        terms = new double[hours.length];
        costs = new double[hours.length];
        for (int k = 0; k < knots.length; k++) {
            hours[2 * k] = knots[k].hours();
            terms[2 * k] = term.at(knots[k]);
            costs[2 * k] = knots[k].cost();
        }
        for (int k = 1; k < knots.length; k++) {
            addApex(2 * k - 1, knots[k - 1], knots[k]);
        }
    }

    static Outline of(Part part, int module, long least, long most, Term term) {
        int intervals = (int) Math.min(INTERVALS, most - least);
        Point[] knots = new Point[intervals + 1];
        Arrays.setAll(knots, k -> Point.of(part, module, least + (most - least) * k / Math.max(1, intervals)));
        return new Outline(knots, term, part.module(module).cost());
    }

    /** For another range of the same module. */
    Outline over(Part part, int module, long least, long most) {
        return least == first().hours() && most == last().hours() ? this : of(part, module, least, most, term);
    }

    Outline under(Term other) {
        return other.equals(term) ? this : new Outline(knots, other, curve);
    }

    Point first() {
        return knots[0];
    }

    Point last() {
        return knots[knots.length - 1];
    }

    long width() {
        return last().hours() - first().hours();
    }

    private void addApex(int apex, Point from, Point to) {
        double width = to.hours() - from.hours();
        double drop = terms[apex - 1] - terms[apex + 1];
        double steepest = Math.max(term.weight(from), term.weight(to)) * Math.max(term.rate(from), term.rate(to));
        double flattest = Math.min(term.weight(from), term.weight(to)) * Math.min(term.rate(from), term.rate(to));
        double sag = sag(drop, flattest * width, steepest * width);
        double costSag = costSag(from, to);
        if (width > 1 && from.stage() >= 0 && from.stage() == to.stage() && sag <= drop && Double.isFinite(costSag)) {
            hours[apex] = from.hours() + width / 2;
            terms[apex] = terms[apex - 1] - drop / 2 - sag;
            costs[apex] = (from.cost() + to.cost()) / 2 - costSag;
        } else {
            // The term falls and the cost rises, so this corner is under all the hours between, if there are any.
            hours[apex] = from.hours() + (width > 1 ? 1 : 0);
            terms[apex] = terms[width > 1 ? apex + 1 : apex - 1];
            costs[apex] = from.cost();
        }
    }

    /** The cost's curved part has the slope y·c·(ρ·r)·d, where ρ·r peaks at ρ = 1. */
    private double costSag(Point from, Point to) {
        if (to.curveCost() == 0) {
            return 0;
        }
        double early = from.rho() * Math.exp(-from.rho());
        double late = to.rho() * Math.exp(-to.rho());
        double highest = from.rho() > 1 && to.rho() < 1 ? 1 / Math.E : Math.max(early, late);
        double scale = curve.y() * (to.hours() - from.hours());
        return sag(
                to.curveCost() - from.curveCost(),
                scale * from.curveCost() * Math.min(early, late) * Math.min(from.decay(), to.decay()),
                scale * to.curveCost() * highest * Math.max(from.decay(), to.decay()));
    }

    /** How far under its chord's middle a curve can be, from its change and those at its least and greatest slopes. */
    private static double sag(double change, double least, double most) {
        return Math.max(0, Math.max(change - least, most - change)) / 2;
    }

    /** The least whole hours that can lie near this vertex, if all those before it are ruled out. */
    long leastNear(int vertex) {
        return vertex == 0 ? first().hours() : knots[(vertex - 1) / 2].hours() + 1;
    }

    /** The most whole hours that can lie near this vertex, if all those after it are ruled out. */
    long mostNear(int vertex) {
        return vertex == hours.length - 1 ? last().hours() : knots[vertex / 2 + 1].hours() - 1;
    }
}
