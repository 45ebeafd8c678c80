package org.trda.core.solver.optimal.bound;

/** The least that a member spends for each safety, where it may mix the points of its offer: their lower convex hull. */
final class Supply {
    private final Offer offer;
    private final int[] vertices;

    /** The price of safety on the segment after each vertex. */
    private final double[] slopes;

    /** ln(1 + price of risk / slope). */
    private final double[] reaches;

    private final Weights spending;
    private int size;
    private int position;
    private double share;

    Supply(Offer offer, Weights spending, double riskPrice) {
        this.offer = offer;
        this.spending = spending;
        vertices = new int[offer.size()];
        slopes = new double[offer.size()];
        double[] keys = new double[offer.size()];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = offer.safety(offer.first + i);
        }
        for (int i : Ranks.rising(keys)) {
            append(offer.first + i);
        }
        reaches = new double[size];
        for (int i = 0; i + 1 < size; i++) {
            reaches[i] = Math.log1p(riskPrice / slopes[i]);
        }
    }

    private void append(int vertex) {
        double spent = offer.value(vertex, spending);
        while (size > 0) {
            double dearer = spent - offer.value(vertices[size - 1], spending);
            double safer = offer.safety(vertex) - offer.safety(vertices[size - 1]);
            if (safer <= 0 && dearer >= 0) {
                return;
            }
            if (dearer > 0 && (size == 1 || dearer > slopes[size - 2] * safer)) {
                slopes[size - 1] = dearer / safer;
                break;
            }
            size--;
        }
        vertices[size++] = vertex;
    }

    /**
     * Moves to the safety at which more of it costs what it is worth, and returns that.
     *
     * @param handicap ln(1 + the chance that the group needs no help / the chance that this member decides)
     */
    double settle(double handicap) {
        while (position > 0 && reaches[position - 1] - handicap < safety(position)) {
            position--;
        }
        while (position + 1 < size && reaches[position] - handicap >= safety(position + 1)) {
            position++;
        }
        double wanted = reaches[position] - handicap;
        boolean inside = position + 1 < size && wanted > safety(position);
        share = inside ? (wanted - safety(position)) / (safety(position + 1) - safety(position)) : 0;
        return inside ? wanted : safety(position);
    }

    private double safety(int index) {
        return offer.safety(vertices[index]);
    }

    Point from() {
        return offer.point(vertices[position]);
    }

    Point to() {
        return offer.point(vertices[share > 0 ? position + 1 : position]);
    }

    double share() {
        return share;
    }

    /** The least value on the hull, with this weight on safety. */
    double least(double onSafety) {
        int index = position;
        while (index > 0 && slopes[index - 1] > onSafety) {
            index--;
        }
        while (index + 1 < size && slopes[index] < onSafety) {
            index++;
        }
        return offer.value(vertices[index], spending) - onSafety * safety(index);
    }
}
