package org.trda.core.solver.optimal.bound;

import java.util.Arrays;

/**
 * The least value that a block can have within so many hours: piecewise linear, never rising, and level after its last
 * vertex. Vertices lie at whole hours. It is a buffer, refilled many times.
 */
final class Polyline {
    double[] x = new double[24];
    double[] y = new double[24];
    int size;

    /** Adds a vertex, unless it lies no further right than the last. */
    void add(double hours, double value) {
        if (size > 0 && hours <= x[size - 1]) {
            y[size - 1] = Math.min(y[size - 1], value);
        } else {
            append(hours, value);
        }
    }

    /** Adds a vertex that lies right of the last. */
    private void append(double hours, double value) {
        if (size == x.length) {
            x = Arrays.copyOf(x, 2 * size);
            y = Arrays.copyOf(y, 2 * size);
        }
        x[size] = hours;
        y[size++] = value;
    }

    double at(double hours) {
        int next = firstAfter(hours);
        return next > 0 && x[next - 1] == hours ? y[next - 1] : before(next, hours);
    }

    /** The value at hours that lie before this vertex and after the one before it. */
    private double before(int next, double hours) {
        if (next == size || next == 0) {
            return y[next == 0 ? 0 : size - 1];
        }
        return y[next] + (y[next - 1] - y[next]) * ((x[next] - hours) / (x[next] - x[next - 1]));
    }

    /** Becomes the sum of two others from {@code from} hours on: the two blocks side by side. */
    void setSum(Polyline first, Polyline second, double from) {
        size = 0;
        int i = first.firstAfter(from);
        int j = second.firstAfter(from);
        add(from, first.at(from) + second.at(from));
        while (i < first.size || j < second.size) {
            double a = i < first.size ? first.x[i] : Double.POSITIVE_INFINITY;
            double b = j < second.size ? second.x[j] : Double.POSITIVE_INFINITY;
            if (a == b) {
                append(a, first.y[i++] + second.y[j++]);
            } else if (a < b) {
                append(a, first.y[i++] + second.before(j, a));
            } else {
                append(b, first.before(i, b) + second.y[j++]);
            }
        }
    }

    private int firstAfter(double hours) {
        int index = 0;
        while (index < size && x[index] <= hours) {
            index++;
        }
        return index;
    }

    /** Becomes the highest convex polyline that lies under another. */
    void setHull(Polyline other) {
        size = 0;
        for (int i = 0; i < other.size; i++) {
            while (size > 1 && slope(size - 1) >= (other.y[i] - y[size - 1]) / (other.x[i] - x[size - 1])) {
                size--;
            }
            add(other.x[i], other.y[i]);
        }
    }

    /** The slope of the segment that ends at this vertex. */
    double slope(int vertex) {
        return (y[vertex] - y[vertex - 1]) / (x[vertex] - x[vertex - 1]);
    }

    /** Becomes the best way to share hours between two convex others: each hour goes where the slope is steeper. */
    void setShared(Polyline first, Polyline second) {
        size = 0;
        int i = 0;
        int j = 0;
        add(first.x[0] + second.x[0], first.y[0] + second.y[0]);
        while (i + 1 < first.size || j + 1 < second.size) {
            if (firstIsSteeper(first, i, second, j)) {
                i++;
            } else {
                j++;
            }
            add(first.x[i] + second.x[j], first.y[i] + second.y[j]);
        }
    }

    /** The hours that the first of two convex polylines gets when they share these. */
    static double shareOfFirst(Polyline first, Polyline second, double hours) {
        int i = 0;
        int j = 0;
        while (i + 1 < first.size || j + 1 < second.size) {
            if (firstIsSteeper(first, i, second, j)) {
                if (first.x[++i] + second.x[j] >= hours) {
                    return hours - second.x[j];
                }
            } else if (first.x[i] + second.x[++j] >= hours) {
                break;
            }
        }
        return first.x[i];
    }

    private static boolean firstIsSteeper(Polyline first, int i, Polyline second, int j) {
        return j + 1 == second.size || i + 1 < first.size && first.slope(i + 1) <= second.slope(j + 1);
    }

    /** Becomes another between these hours. */
    void setStretch(Polyline other, double from, double to) {
        size = 0;
        add(from, other.at(from));
        for (int i = other.firstAfter(from); i < other.size && other.x[i] < to; i++) {
            append(other.x[i], other.y[i]);
        }
        if (to <= other.x[other.size - 1]) {
            add(to, other.at(to));
        }
    }
}
