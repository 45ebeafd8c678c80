package org.trda.discovery.faults;

import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A plan from a past date, and the share of the fixes that followed which it and two simple splits reach.
 *
 * <p>An hour covers as much code in one module as in another. A module with the share s of the code that gets the share t
 * of the hours is tested to the depth x = D·t/s, which reaches 1 − e^(−x) of its fixes. D is set so that a split by size,
 * which has x = D everywhere, reaches 40%.
 *
 * @param fixes the commits that fixed something in the modules of that date
 */
public record Trial(Instant date, int fixes, double plan, double even) {
    public static final double BY_SIZE = 0.4;

    private static final double DEPTH = -Math.log1p(-BY_SIZE);

    /** @param fixes those that followed in each module; a commit that spans modules is shared among them */
    public static Trial of(Instant date, List<Evidence> modules, double[] fixes) {
        double[] size = FaultShares.sizeShares(modules);
        double[] depths = bestDepths(FaultShares.of(modules, date), size);
        return new Trial(
                date,
                (int) Math.round(Arrays.stream(fixes).sum()),
                reached(fixes, module -> depths[module]),
                reached(fixes, module -> DEPTH / size.length / size[module]));
    }

    /** The plan with the fewest faults left tests each module down to one common density of faults, if it is above it. */
    static double[] bestDepths(double[] faults, double[] size) {
        double[] logDensity = new double[size.length];
        Arrays.setAll(logDensity, module -> Math.log(faults[module] / size[module]));
        List<Integer> densestFirst = IntStream.range(0, size.length)
                .boxed()
                .sorted(Comparator.comparingDouble(module -> -logDensity[module]))
                .toList();
        double level = Double.NEGATIVE_INFINITY;
        double tested = 0;
        double weighted = 0;
        for (int module : densestFirst) {
            if (logDensity[module] > level) {
                tested += size[module];
                weighted += size[module] * logDensity[module];
                level = (weighted - DEPTH) / tested;
            }
        }
        double common = level;
        return Arrays.stream(logDensity).map(each -> Math.max(0, each - common)).toArray();
    }

    private static double reached(double[] fixes, IntToDoubleFunction depth) {
        double reached = IntStream.range(0, fixes.length)
                .mapToDouble(module -> -fixes[module] * Math.expm1(-depth.applyAsDouble(module)))
                .sum();
        return reached / Arrays.stream(fixes).sum();
    }
}
