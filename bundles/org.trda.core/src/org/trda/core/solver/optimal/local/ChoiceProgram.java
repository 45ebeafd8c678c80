package org.trda.core.solver.optimal.local;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Measures.Axis;
import org.trda.core.solver.optimal.subsystem.Question;
import org.trda.core.solver.optimal.subsystem.Work;

/**
 * A linear programme of choices: take a blend of each choice's items, so that two measures fit their room and the third
 * is least. At given prices each choice simply takes its cheapest item, so only the two prices need to be searched for,
 * one inside the other.
 */
public final class ChoiceProgram {
    private static final int MOST_STEPS = 60;

    /** Stands for unlimited room, whose price of 0 would not cancel an infinity. */
    private static final double VAST = 1e300;

    /** The cheapest items at some prices, or a blend of two such sets. */
    private record Blend(
            Measures sum,
            Measures prices,
            @Nullable Blend low,
            @Nullable Blend high,
            double share) {}

    /**
     * The best blend.
     *
     * @param weights of each item; those of one choice add up to 1
     * @param value the objective, plus the price of any excess that even the highest prices left
     */
    public record Result(double[] weights, Measures sum, Measures prices, double value, boolean fits) {}

    private double[] items;
    private int[] ends;
    private int itemCount;
    private int choiceCount;
    private double innerGuess;

    /** Makes room for about this many choices. */
    public ChoiceProgram(int choices) {
        items = new double[9 * choices + 3];
        ends = new int[choices + 1];
    }

    public void clear() {
        itemCount = 0;
        choiceCount = 0;
    }

    /** Adds an item to the choice that is being listed, and returns its number. */
    public int add(double risk, double hours, double cost) {
        if (3 * itemCount == items.length) {
            items = Arrays.copyOf(items, 2 * items.length);
        }
        items[3 * itemCount] = risk;
        items[3 * itemCount + 1] = hours;
        items[3 * itemCount + 2] = cost;
        return itemCount++;
    }

    public void endChoice() {
        if (choiceCount == ends.length) {
            ends = Arrays.copyOf(ends, 2 * choiceCount);
        }
        ends[choiceCount++] = itemCount;
    }

    /** Solves from a guess at the prices, to within a tolerance on the objective. */
    public Result solve(Question question, Measures room, Measures guess, double scale, double tolerance, Work work) {
        Measures ceilings = question.priceCeilings(guess, scale);
        return solve(question.objective(), room, guess, ceilings, question.unitPrices(scale), tolerance, work);
    }

    /**
     * Solves where passing a limit is allowed, at the price of its ceiling.
     *
     * @param ceilings also hold the objective's own price
     * @param unit prices of about the right size
     */
    public Result solve(
            Axis objective,
            Measures room,
            Measures guess,
            Measures ceilings,
            Measures unit,
            double tolerance,
            Work work) {
        Axis inner = objective.firstLimit();
        Axis outer = objective.secondLimit();
        Measures finite = new Measures(
                        Math.min(room.risk(), VAST), Math.min(room.hours(), VAST), Math.min(room.cost(), VAST))
                .with(objective, 0);
        innerGuess = guess.get(inner);
        PriceSearch innerSearch = new PriceSearch(inner, finite, unit.get(inner), ceilings.get(inner), tolerance / 4);
        PriceSearch outerSearch = new PriceSearch(outer, finite, unit.get(outer), ceilings.get(outer), tolerance);
        Blend best = outerSearch.run(guess.get(outer), outerPrice -> {
            Measures prices = ceilings.with(outer, outerPrice);
            Blend found = innerSearch.run(innerGuess, price -> cheapest(prices.with(inner, price), work));
            innerGuess = found.prices.get(inner);
            return found;
        });
        double[] weights = new double[itemCount];
        spread(best, 1, weights);
        double excess = innerSearch.pricedExcess(best) + outerSearch.pricedExcess(best);
        return new Result(weights, best.sum, best.prices, best.sum.get(objective) + excess, excess <= tolerance);
    }

    private Blend cheapest(Measures prices, Work work) {
        double risk = 0;
        double hours = 0;
        double cost = 0;
        for (int choice = 0; choice < choiceCount; choice++) {
            int item = 3 * cheapestItem(choice, prices);
            risk += items[item];
            hours += items[item + 1];
            cost += items[item + 2];
        }
        work.add(itemCount / 2 + Work.LEVEL);
        return new Blend(new Measures(risk, hours, cost), prices, null, null, 0);
    }

    private int cheapestItem(int choice, Measures prices) {
        int best = choice == 0 ? 0 : ends[choice - 1];
        double least = Double.POSITIVE_INFINITY;
        for (int item = best, end = ends[choice]; item < end; item++) {
            double value = prices.risk() * items[3 * item]
                    + prices.hours() * items[3 * item + 1]
                    + prices.cost() * items[3 * item + 2];
            if (value < least) {
                least = value;
                best = item;
            }
        }
        return best;
    }

    private void spread(Blend blend, double weight, double[] weights) {
        Blend low = blend.low;
        Blend high = blend.high;
        if (low != null && high != null) {
            spread(low, weight * (1 - blend.share), weights);
            spread(high, weight * blend.share, weights);
            return;
        }
        for (int choice = 0; choice < choiceCount; choice++) {
            weights[cheapestItem(choice, blend.prices)] += weight;
        }
    }

    /** The search for the price at which one measure just fits its room. */
    private record PriceSearch(Axis axis, Measures rooms, double unit, double ceiling, double tolerance) {
        double pricedExcess(Blend blend) {
            return Math.max(0, blend.sum.get(axis) - rooms.get(axis)) * ceiling;
        }

        /** A blend's value apart from this measure. */
        private double others(Blend blend) {
            return blend.sum.minus(rooms).pricedAt(blend.prices.with(axis, 0));
        }

        Blend run(double guess, DoubleFunction<Blend> at) {
            double room = rooms.get(axis);
            double price = Math.min(guess, ceiling);
            Blend last = at.apply(price);
            boolean rising = last.sum.get(axis) > room;
            double factor = 1.1;
            while (rising ? price < ceiling : price > 0) {
                if (rising) {
                    price = Math.min(price == 0 ? unit / 64 + Double.MIN_NORMAL : price * factor, ceiling);
                } else {
                    price = factor > 100 ? 0 : price / factor;
                }
                factor *= factor * factor;
                Blend next = at.apply(price);
                if (next.sum.get(axis) > room != rising) {
                    return rising ? narrow(last, next, at) : narrow(next, last, at);
                }
                last = next;
            }
            return last;
        }

        /** Tries the price at which a set that is over the room ties with one that fits, until nothing beats both. */
        private Blend narrow(Blend firstOver, Blend firstUnder, DoubleFunction<Blend> at) {
            double room = rooms.get(axis);
            Blend over = firstOver;
            Blend under = firstUnder;
            Measures prices = under.prices;
            for (int step = 0; step < MOST_STEPS; step++) {
                double saved = over.sum.get(axis) - under.sum.get(axis);
                double tie = (others(under) - others(over)) / saved;
                double price = Math.max(over.prices.get(axis), Math.min(tie, under.prices.get(axis)));
                Blend next = at.apply(price);
                prices = next.prices;
                double gain = others(under) - others(next) + price * (under.sum.get(axis) - next.sum.get(axis));
                if (!(gain > tolerance) || price != tie) {
                    break;
                }
                if (next.sum.get(axis) > room) {
                    over = next;
                } else {
                    under = next;
                }
            }
            double share = (room - under.sum.get(axis)) / (over.sum.get(axis) - under.sum.get(axis));
            Measures sum = under.sum.times(1 - share).plus(over.sum.times(share));
            return new Blend(sum.with(axis, room), prices, under, over, share);
        }
    }
}
