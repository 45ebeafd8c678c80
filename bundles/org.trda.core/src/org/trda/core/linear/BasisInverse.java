package org.trda.core.linear;

import java.util.Arrays;

/** The dense inverse of a simplex basis. Its line k belongs to the basic variable in slot k. */
final class BasisInverse {
    private final double[][] lines;

    /** Of the diagonal basis with these entries. */
    BasisInverse(double[] diagonal) {
        lines = new double[diagonal.length][diagonal.length];
        for (int slot = 0; slot < lines.length; slot++) {
            lines[slot][slot] = 1 / diagonal[slot];
        }
    }

    /** Adds to each slot how much of its variable so many times these amounts displace. */
    void displace(int[] rows, double[] amounts, double times, double[] rates) {
        for (int slot = 0; slot < lines.length; slot++) {
            double sum = 0;
            for (int k = 0; k < rows.length; k++) {
                sum += lines[slot][rows[k]] * amounts[k];
            }
            rates[slot] += times * sum;
        }
    }

    /** Puts in this slot the variable that displaces the others at these rates. */
    void pivot(int slot, double[] rates) {
        scale(slot, 1 / rates[slot]);
        for (int other = 0; other < lines.length; other++) {
            if (other != slot) {
                add(other, slot, -rates[other]);
            }
        }
    }

    void scale(int slot, double factor) {
        for (int row = 0; row < lines.length; row++) {
            lines[slot][row] *= factor;
        }
    }

    void add(int slot, int other, double factor) {
        addLine(other, factor, lines[slot]);
    }

    /** The prices at which basic variables of these costs break even. */
    void price(double[] costs, double[] prices) {
        Arrays.fill(prices, 0);
        for (int slot = 0; slot < lines.length; slot++) {
            addLine(slot, -costs[slot], prices);
        }
    }

    private void addLine(int slot, double factor, double[] sum) {
        if (factor != 0) {
            double[] line = lines[slot];
            for (int row = 0; row < line.length; row++) {
                sum[row] += factor * line[row];
            }
        }
    }
}
