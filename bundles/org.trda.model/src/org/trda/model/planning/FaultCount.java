package org.trda.model.planning;

import java.util.List;
import java.util.stream.IntStream;
import org.trda.core.analysis.Faults;

/**
 * The faults that a plan finds and leaves if the estimates hold: of one module, or of all.
 *
 * @param byPhase the failures that each closed phase found, then those expected in each open one
 * @param found in the open phases
 */
public record FaultCount(List<Double> byPhase, double found, double left, double weightedLeft) {

    /** @param closed the failures of each closed phase */
    static FaultCount of(double[] closed, Faults open, int phases) {
        List<Double> byPhase = IntStream.range(0, phases)
                .mapToObj(phase -> phase < closed.length ? closed[phase] : open.found(phase - closed.length))
                .toList();
        return new FaultCount(byPhase, open.found(), open.left(), open.weightedLeft());
    }

    /** At the end of the last closed phase or of an open one; before the first phase for −1. */
    public double leftAfter(int phase) {
        return left
                + byPhase.stream()
                        .skip(phase + 1L)
                        .mapToDouble(Double::doubleValue)
                        .sum();
    }

    /** The share of today's faults that the open phases find. */
    public double shareFound() {
        return found > 0 ? found / (found + left) : 0;
    }
}
