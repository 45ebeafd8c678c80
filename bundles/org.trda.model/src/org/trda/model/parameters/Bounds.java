package org.trda.model.parameters;

import java.util.Optional;
import org.trda.core.problem.Limits;
import org.trda.core.text.Figures;

/**
 * The numbers that a value may be. Upper limits lie far beyond real values, and keep every sum finite.
 *
 * @param aboveZero whether 0 is refused; {@code least} is then a tiny stand-in for "above 0"
 * @param belowOne whether 1 is refused, as for a reliability, which testing cannot bring to 1
 */
public record Bounds(double least, double most, boolean aboveZero, boolean belowOne) {

    static final Bounds ANY = of(-Double.MAX_VALUE, Double.MAX_VALUE);
    static final Bounds AMOUNT = of(0, 1e12);
    static final Bounds HOURS = of(0, Limits.HOURS);
    static final Bounds SHARE = of(0, 1);

    static Bounds of(double least, double most) {
        return new Bounds(least, most, false, false);
    }

    static Bounds positive(double least, double most) {
        return new Bounds(least, most, true, false);
    }

    /** What the value must be instead, such as "at least 0"; empty if it is within the bounds. */
    public Optional<String> wanted(double value) {
        if (belowOne && value >= 1) {
            return Optional.of("below 1, such as 0.95");
        }
        if (aboveZero && value <= 0) {
            return Optional.of("above 0");
        }
        if (!Double.isFinite(value)) {
            return Optional.of("a finite number");
        }
        if (value < least) {
            return Optional.of("at least " + text(least));
        }
        return value > most ? Optional.of("at most " + text(most)) : Optional.empty();
    }

    private static String text(double bound) {
        return Math.abs(bound) >= 1000 && Math.abs(bound) < 1e13 ? Figures.hours(bound) : Figures.exact(bound);
    }
}
