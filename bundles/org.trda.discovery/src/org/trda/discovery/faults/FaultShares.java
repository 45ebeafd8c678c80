package org.trda.discovery.faults;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.trda.discovery.git.Touch;

/** Each module's share of the faults: a blend of its shares of the code, of recent changes and of recent fixes. */
public final class FaultShares {
    /** Older commits weigh too little to be worth reading. */
    public static final Duration MEMORY = Evidence.YEAR.multipliedBy(5);

    private static final double CHANGES = 0.4;
    private static final double FIXES = 0.3;

    private FaultShares() {}

    /** They add up to 1, in the order of the modules. */
    public static double[] of(List<Evidence> modules, Instant now) {
        double[] size = shares(modules, Evidence::lines);
        double[] changes = shares(
                modules,
                module -> module.touches()
                        .mapToDouble(touch -> weight(touch, now))
                        .sum());
        double[] fixes = shares(
                modules,
                module -> module.touches()
                        .filter(Touch::fix)
                        .mapToDouble(touch -> weight(touch, now))
                        .sum());
        double[] blend = new double[size.length];
        Arrays.setAll(blend, i -> (1 - CHANGES - FIXES) * size[i] + CHANGES * changes[i] + FIXES * fixes[i]);
        double sum = Arrays.stream(blend).sum();
        return Arrays.stream(blend).map(each -> each / sum).toArray();
    }

    static double[] shares(List<Evidence> modules, ToDoubleFunction<Evidence> amount) {
        double[] amounts = modules.stream().mapToDouble(amount).toArray();
        double sum = Arrays.stream(amounts).sum();
        return sum == 0
                ? amounts
                : Arrays.stream(amounts).map(each -> each / sum).toArray();
    }

    private static double weight(Touch touch, Instant now) {
        double years =
                Math.max(0, Duration.between(touch.time(), now).toSeconds()) / (double) Evidence.YEAR.toSeconds();
        return Math.pow(0.5, years);
    }
}
