package org.trda.exchange.report;

import org.trda.model.planning.Figure;

/** A figure of the progress tables. */
record Amount(Figure figure) {

    static Amount hours(double hours) {
        return new Amount(Figure.hours(hours));
    }

    static Amount number(double value) {
        return new Amount(Figure.number(value));
    }
}
