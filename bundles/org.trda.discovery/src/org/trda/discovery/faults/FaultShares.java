package org.trda.discovery.faults;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.trda.discovery.git.Touch;

/**
 * Each module's share of the faults: a blend of its share of the code and its share of the recent work, in which a fix
 * counts for more than another change. The constants are round numbers from a wide plateau of the back-test.
 */
public final class FaultShares {
    /** Older commits weigh too little to be worth reading. */
    public static final Duration MEMORY = Evidence.YEAR.multipliedBy(5);

    /** The part of the blend that a long history decides. */
    private static final double HISTORY = 0.7;

    /** A history worth this many fresh changes gets half of that part, so that one commit does not make the plan. */
    private static final double THIN_HISTORY = 3;

    private static final double FIX = 3;

    /** The age in years at which a change counts half. It fades as 1 / age, since code that was busy once stays so. */
    private static final double FADING = 0.25;

    private FaultShares() {}

    /** They add up to 1, in the order of the modules. */
    public static double[] of(List<Evidence> modules, Instant now) {
        double[] size = sizeShares(modules);
        double[] work = modules.stream()
                .mapToDouble(module -> module.touches()
                        .mapToDouble(touch -> weight(touch, now))
                        .sum())
                .toArray();
        double all = Arrays.stream(work).sum();
        double perWork = HISTORY / (all + THIN_HISTORY);
        double[] shares = new double[size.length];
        Arrays.setAll(shares, module -> (1 - perWork * all) * size[module] + perWork * work[module]);
        return shares;
    }

    static double[] sizeShares(List<Evidence> modules) {
        double lines = modules.stream().mapToLong(Evidence::lines).sum();
        return modules.stream().mapToDouble(module -> module.lines() / lines).toArray();
    }

    /** A commit to many files says less of each of them. */
    private static double weight(Touch touch, Instant now) {
        double years =
                Math.max(0, Duration.between(touch.time(), now).toSeconds()) / (double) Evidence.YEAR.toSeconds();
        return (touch.fix() ? FIX : 1) / Math.sqrt(touch.files()) / (1 + years / FADING);
    }
}
