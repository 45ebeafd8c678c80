package org.trda.core.solver.optimal.phases.pricing;

/**
 * What a module adds to the sum that bounds its part's risk. It never rises with the module's hours, and its slope is
 * the product of two factors that are each monotone within a {@link Point#stage}.
 */
sealed interface Term {
    /** Where risks add up: the module's own. */
    Term OWN_RISK = new OwnRisk();

    /** In a 1-of-n group, safeties add up. */
    Term SAFETY = new Safety(1);

    double at(Point point);

    /** The slope is minus the product of this and {@link #rate}. */
    double weight(Point point);

    double rate(Point point);

    /** The module's level, as it is. */
    record OwnRisk() implements Term {
        @Override
        public double at(Point point) {
            return point.level();
        }

        @Override
        public double weight(Point point) {
            return point.fall();
        }

        @Override
        public double rate(Point point) {
            return 1;
        }
    }

    /**
     * π·ln q + (1 − π)·ln r, held level where q is over π: the module's term in Jensen's bound on ln(1 − R).
     *
     * @param blame π, the chance at a guess that the module has failed, given that its part has
     */
    record Safety(double blame) implements Term {
        @Override
        public double at(Point point) {
            return blame == 1 ? -Point.flip(point.rho()) : unheld(Math.min(point.rho(), -Math.log1p(-blame)));
        }

        double unheld(double rho) {
            return -blame * Point.flip(rho) - (1 - blame) * rho;
        }

        @Override
        public double weight(Point point) {
            return point.rho() * Math.max(0, blame / Math.expm1(point.rho()) - (1 - blame));
        }

        @Override
        public double rate(Point point) {
            return point.decay();
        }
    }
}
