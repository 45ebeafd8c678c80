package org.trda.core.solver.optimal.phases.pricing;

import org.trda.core.growth.Growth;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.schedule.Part;
import org.trda.core.structure.LogProbability;

/**
 * A module's curves at one total.
 *
 * @param level its own risk: the weighted faults left where those count, and else ρ
 * @param rho −ln r
 * @param decay the share by which ρ falls in an hour: 0 before the intensity's peak, and monotone after it
 * @param fall how fast the level falls
 * @param curveCost the part of the cost that follows the reliability
 * @param stage tells apart the stretches on which the slopes are monotone; negative where they are not known
 */
record Point(
        long hours, double level, double rho, double decay, double fall, double cost, double curveCost, int stage) {
    /** Risks are raised to this, so that their logarithms stay finite. */
    static final double LEAST_RISK = 1e-300;

    static Point of(Part part, int index, long hours) {
        ModuleSpec module = part.module(index);
        Growth growth = module.growth();
        double clock = module.hoursTested() + hours;
        boolean rising = clock < growth.peakHours();
        double rho = -module.logReliability(hours, part.problem().missionTime());
        double decay = rising ? 0 : -growth.b() * growth.model().logDensitySlope(growth.b() * clock, growth.shape());
        boolean faults = part.problem().goal().countsFaults();
        double level = faults ? module.weight() * module.faultsLeft(hours) : rho;
        double fall = faults ? module.weight() * growth.intensity(clock) : decay * rho;
        double cost = module.cost().at(Math.exp(-rho), hours);
        double curveCost = Math.max(
                0, cost - module.cost().hourlyRate() * hours - module.cost().spent());
        boolean known = level > LEAST_RISK && rho < Growth.MOST_MISSION_FAILURES && Double.isFinite(decay + fall);
        return new Point(hours, level, rho, decay, fall, cost, curveCost, known ? rising ? 0 : 1 : -1);
    }

    /** Turns a risk −ln R into a safety −ln(1 − R), and back. It is convex and falls. */
    static double flip(double level) {
        return -LogProbability.complement(-Math.max(level, LEAST_RISK));
    }
}
