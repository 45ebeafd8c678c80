package org.trda.core.solver.optimal.local;

import java.util.Arrays;
import org.trda.core.solver.optimal.subsystem.Draft;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Question;
import org.trda.core.solver.optimal.subsystem.Work;

/**
 * Takes a plan to the best one near it, in hours that need not be whole, by a sequence of linear programmes over small
 * moves. The plan need not fit the limits at the start.
 */
public final class Polisher {
    /** Steps halve as they settle, so a polish that needs more is circling. */
    private static final int MOST_ROUNDS = 80;

    private Polisher() {}

    /** Works on the plan in place, until a round gains less than this share of the objective. Returns the prices. */
    public static Measures polish(
            Question question, Draft[] plan, Measures guess, double boldness, double precision, Work work) {
        Neighbourhood[] neighbourhoods = new Neighbourhood[plan.length];
        Arrays.setAll(neighbourhoods, part -> new Neighbourhood(plan[part], boldness));
        ChoiceProgram program = new ChoiceProgram(
                Arrays.stream(plan).mapToInt(draft -> draft.part.size).sum());
        Measures prices = guess;
        int misfits = 0;
        for (int round = 0; round < MOST_ROUNDS && misfits < MOST_ROUNDS / 4; round++) {
            program.clear();
            for (int part = 0; part < plan.length; part++) {
                neighbourhoods[part].list(program);
                work.add(8 * plan[part].loadWork());
            }
            Measures total = Draft.total(plan);
            double scale = question.scale(total);
            ChoiceProgram.Result moves =
                    program.solve(question, question.limits().minus(total), prices, scale, precision * scale / 4, work);
            // Prices that only say that the limits are out of a step's reach are no guide to later rounds.
            prices = moves.fits() ? moves.prices() : prices;
            misfits += moves.fits() ? 0 : 1;
            for (Neighbourhood neighbourhood : neighbourhoods) {
                neighbourhood.take(moves.weights(), moves.prices(), moves.fits() ? scale : Double.POSITIVE_INFINITY);
            }
            double gain = -moves.sum().pricedAt(moves.prices());
            double unsettled = Math.abs(moves.value()) + question.pricedExcess(total, prices);
            if (moves.fits() && gain < precision * scale && unsettled < 10 * precision * scale) {
                break;
            }
        }
        return prices;
    }
}
