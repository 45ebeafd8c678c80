package org.trda.core.estimation;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.random.RandomDataGenerator;
import org.trda.core.growth.Growth;

/** Logs for tests. */
public final class SyntheticLogs {
    private SyntheticLogs() {}

    public static FailureLog counts(double width, int... counts) {
        List<Stretch> stretches = new ArrayList<>();
        for (int i = 0; i < counts.length; i++) {
            stretches.add(Stretch.counted(i * width, (i + 1) * width, counts[i]));
        }
        return new FailureLog(stretches);
    }

    public static FailureLog times(double end, double... times) {
        List<Stretch> stretches = new ArrayList<>();
        double now = 0;
        for (double time : times) {
            stretches.add(new Stretch(now, time, 0, true));
            now = time;
        }
        if (end > now) {
            stretches.add(Stretch.counted(now, end, 0));
        }
        return new FailureLog(stretches);
    }

    /** Poisson counts in equal intervals. */
    public static FailureLog drawn(Growth truth, double width, int intervals, RandomDataGenerator random) {
        int[] counts = new int[intervals];
        for (int i = 0; i < intervals; i++) {
            counts[i] = random.nextPoisson(Math.max(1e-300, truth.expectedFailures(i * width, (i + 1) * width)));
        }
        return counts(width, counts);
    }
}
