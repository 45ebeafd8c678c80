package org.trda.core.linear;

/**
 * A limit on what the columns take together.
 *
 * @param size about the largest amount that occurs, which scales the arithmetic
 * @param penalty what a unit over the limit costs, and so the row's highest price; infinite where the first columns are
 *     known to keep the limit
 */
public record Row(double limit, double size, double penalty) {
    public static Row strict(double limit, double size) {
        return new Row(limit, size, Double.POSITIVE_INFINITY);
    }
}
