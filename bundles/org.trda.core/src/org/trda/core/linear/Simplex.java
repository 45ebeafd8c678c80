package org.trda.core.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Finds the cheapest blend of each choice's columns that keeps to some common rows: the primal simplex method with
 * generalised upper bounds, and columns generated on demand.
 *
 * <p>Each choice has a key column, which takes whatever weight its other columns leave. The basis therefore has a slot
 * for each row and none for a choice, and thousands of choices cost no more than their pricing. A slot holds a column
 * less its key, a row's slack, or a row's excess.
 */
public final class Simplex<T> {
    /** A bound is lowered by this share of its terms, which is far more than their rounding errors. */
    public static final double ROUNDING_MARGIN = 1e-11;

    /** Limits are raised by different shares of about this, so that no two tie and the method cannot cycle. */
    private static final double PERTURBATION = 1e-12;

    /** A smaller rate may be a rounded zero. */
    private static final double LEAST_RATE = 1e-10;

    /** Far more passes over the choices than convergence takes, for each row and one more. */
    private static final int MOST_SWEEPS = 40;

    private static final int SLACK = -1;
    private static final int EXCESS = -2;

    private final List<Row> rows;
    private final List<Choice<T>> choices;
    private final List<Column<T>> keys;
    private final BasisInverse inverse;
    private final double[] prices;

    // By slot: the choice of its column or else SLACK or EXCESS, its column, value and cost, and how fast it falls.
    private final int[] owners;
    private final List<Column<T>> columns;
    private final double[] values;
    private final double[] costs;
    private final double[] rates;

    private long work;

    /** @param first a column of each choice to start from; there is at least one choice */
    public Simplex(List<Row> rows, List<Choice<T>> choices, List<Column<T>> first) {
        this.rows = rows;
        this.choices = choices;
        int count = rows.size();
        keys = new ArrayList<>(first);
        columns = new ArrayList<>(Collections.nCopies(count, first.getFirst()));
        prices = new double[count];
        owners = new int[count];
        values = new double[count];
        costs = new double[count];
        rates = new double[count];
        for (Column<T> key : first) {
            for (int k = 0; k < key.rows().length; k++) {
                values[key.rows()[k]] -= key.amounts()[k];
            }
        }
        double[] diagonal = new double[count];
        for (int slot = 0; slot < count; slot++) {
            Row row = rows.get(slot);
            double room = (values[slot] + row.limit()) / row.size() + PERTURBATION * (1 + Math.sin(slot + 1.0) / 2);
            boolean over = room < 0 && row.penalty() < Double.POSITIVE_INFINITY;
            owners[slot] = over ? EXCESS : SLACK;
            values[slot] = over ? -room : Math.max(0, room);
            costs[slot] = over ? row.penalty() * row.size() : 0;
            diagonal[slot] = over ? -row.size() : row.size();
        }
        inverse = new BasisInverse(diagonal);
        inverse.price(costs, prices);
    }

    /** Goes on until no column would save more than the tolerance. */
    public Simplex<T> solve(double tolerance) {
        long visits = (long) MOST_SWEEPS * (rows.size() + 1) * choices.size();
        for (int choice = 0, idle = 0; idle < choices.size() && visits > 0; visits--) {
            Column<T> column = choices.get(choice).cheapest(prices);
            work += 2 + column.rows().length;
            if (column.pricedAt(prices) < keys.get(choice).pricedAt(prices) - tolerance && enter(choice, column)) {
                idle = 0;
            } else {
                idle++;
            }
            choice = (choice + 1) % choices.size();
        }
        return this;
    }

    /** Takes a column in, and tells whether anything changed. */
    private boolean enter(int choice, Column<T> column) {
        findRates(choice, column);
        int slot = firstToLeave(choice);
        if (slot == rows.size()) {
            advance(1);
            keys.set(choice, column);
            return true;
        }
        findRates(choice, column);
        if (!(rates[slot] > LEAST_RATE)) {
            return false;
        }
        columns.set(slot, column);
        pivot(slot, choice, column.cost() - keys.get(choice).cost());
        keepPricesInRange();
        return true;
    }

    private void findRates(int choice, Column<T> column) {
        Arrays.fill(rates, 0);
        inverse.displace(column.rows(), column.amounts(), 1, rates);
        inverse.displace(keys.get(choice).rows(), keys.get(choice).amounts(), -1, rates);
        work += (long) rows.size() * (2 + column.rows().length);
    }

    /**
     * The ratio test. Where a key runs out first, it swaps places with a column of its choice, whose slot is returned.
     * The number of rows stands for the entering choice's key, where that has no such column.
     */
    private int firstToLeave(int entering) {
        int leaving = rows.size();
        boolean isKey = false;
        double step = entering >= 0 && !isBlended(entering) ? 1 : Double.POSITIVE_INFINITY;
        for (int slot = 0; slot < owners.length; slot++) {
            if (rates[slot] > LEAST_RATE && values[slot] < step * rates[slot]) {
                step = values[slot] / rates[slot];
                leaving = slot;
                isKey = false;
            }
            int owner = owners[slot];
            double keyRate = owner < 0 ? 0 : keyWeight(owner, rates, owner == entering ? 1 : 0);
            if (keyRate > LEAST_RATE && keyWeight(owner, values, 1) < step * keyRate) {
                step = keyWeight(owner, values, 1) / keyRate;
                leaving = slot;
                isKey = true;
            }
        }
        if (isKey) {
            swapWithKey(leaving);
        }
        return leaving;
    }

    private boolean isBlended(int choice) {
        for (int owner : owners) {
            if (owner == choice) {
                return true;
            }
        }
        return false;
    }

    /** What a choice's slots leave of the whole. */
    private double keyWeight(int choice, double[] bySlot, double whole) {
        double left = whole;
        for (int slot = 0; slot < owners.length; slot++) {
            left -= owners[slot] == choice ? bySlot[slot] : 0;
        }
        return left;
    }

    private void swapWithKey(int slot) {
        int choice = owners[slot];
        values[slot] = Math.max(0, keyWeight(choice, values, 1));
        columns.set(slot, keys.set(choice, columns.get(slot)));
        for (int other = 0; other < owners.length; other++) {
            if (owners[other] == choice) {
                costs[other] = columns.get(other).cost() - keys.get(choice).cost();
                inverse.add(slot, other, other == slot ? 0 : 1);
            }
        }
        inverse.scale(slot, -1);
    }

    private void advance(double step) {
        for (int slot = 0; slot < values.length; slot++) {
            values[slot] = Math.max(0, values[slot] - step * rates[slot]);
        }
    }

    private void pivot(int slot, int owner, double cost) {
        double step = values[slot] / rates[slot];
        advance(step);
        inverse.pivot(slot, rates);
        values[slot] = step;
        owners[slot] = owner;
        costs[slot] = cost;
        inverse.price(costs, prices);
        work += (long) rows.size() * (rows.size() + 4);
    }

    /** Takes in the slack of each row with a negative price, and the excess of each with a price over its penalty. */
    private void keepPricesInRange() {
        for (int left = MOST_SWEEPS * rows.size(), row = outOfRange(); row >= 0 && left > 0; left--) {
            boolean over = prices[row] > 0;
            int[] only = {row};
            double[] amount = {over ? -rows.get(row).size() : rows.get(row).size()};
            Arrays.fill(rates, 0);
            inverse.displace(only, amount, 1, rates);
            int slot = firstToLeave(SLACK);
            Arrays.fill(rates, 0);
            inverse.displace(only, amount, 1, rates);
            if (slot == rows.size() || !(rates[slot] > LEAST_RATE)) {
                break;
            }
            pivot(slot, over ? EXCESS : SLACK, over ? -amount[0] * rows.get(row).penalty() : 0);
            row = outOfRange();
        }
        for (int row = 0; row < prices.length; row++) {
            prices[row] = prices[row] > 0 ? prices[row] : 0;
        }
    }

    /** The row whose price is furthest out of range, by more than rounding; −1 where there is none. */
    private int outOfRange() {
        double furthest = 0;
        for (int row = 0; row < prices.length; row++) {
            furthest = Math.max(
                    furthest, LEAST_RATE * Math.abs(prices[row]) * rows.get(row).size());
        }
        int found = -1;
        for (int row = 0; row < prices.length; row++) {
            double out = Math.max(-prices[row], prices[row] - rows.get(row).penalty())
                    * rows.get(row).size();
            if (out > furthest) {
                furthest = out;
                found = row;
            }
        }
        return found;
    }

    /** Each row's price, never negative. */
    public double[] prices() {
        return prices.clone();
    }

    /** The cost of the blend, with the penalties. */
    public double value() {
        double value = 0;
        for (int choice = 0; choice < keys.size(); choice++) {
            value += keys.get(choice).cost();
        }
        for (int slot = 0; slot < values.length; slot++) {
            value += values[slot] * costs[slot];
        }
        return value;
    }

    /** How far the blend is over the limits, each in its row's size. */
    public double excess() {
        return -keyWeight(EXCESS, values, 0);
    }

    /** No blend that keeps the limits costs less. This is the Lagrangian bound, and holds however exact the prices are. */
    public double bound() {
        double bound = 0;
        double magnitude = 0;
        for (Choice<T> choice : choices) {
            Column<T> column = choice.cheapest(prices);
            bound += column.pricedAt(prices);
            magnitude += column.magnitudeAt(prices);
        }
        for (int row = 0; row < prices.length; row++) {
            bound -= prices[row] * rows.get(row).limit();
            magnitude += Math.abs(prices[row] * rows.get(row).limit());
        }
        return bound - ROUNDING_MARGIN * magnitude;
    }

    /** The columns that a choice blends. At most as many choices as there are rows have more than one. */
    public List<Weighted<T>> blend(int choice) {
        List<Weighted<T>> blend = new ArrayList<>();
        blend.add(new Weighted<>(keys.get(choice).source(), Math.max(0, keyWeight(choice, values, 1))));
        for (int slot = 0; slot < owners.length; slot++) {
            if (owners[slot] == choice) {
                blend.add(new Weighted<>(columns.get(slot).source(), values[slot]));
            }
        }
        return blend;
    }

    /** About the number of multiplications so far. */
    public long work() {
        return work;
    }
}
