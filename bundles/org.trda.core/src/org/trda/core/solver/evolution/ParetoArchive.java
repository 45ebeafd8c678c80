package org.trda.core.solver.evolution;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The individuals of a phase that none other dominates. In order of cost, their risks fall. */
final class ParetoArchive {
    private final NavigableMap<Double, Individual> byCost = new TreeMap<>();

    void offer(Individual candidate) {
        double cost = candidate.outcome().cost();
        double risk = candidate.outcome().risk();
        Map.Entry<Double, Individual> cheaper = byCost.floorEntry(cost);
        if (cheaper != null && cheaper.getValue().outcome().risk() <= risk) {
            return;
        }
        Iterator<Individual> dearer = byCost.tailMap(cost, true).values().iterator();
        while (dearer.hasNext() && dearer.next().outcome().risk() >= risk) {
            dearer.remove();
        }
        byCost.put(cost, candidate);
    }

    /** Up to {@code size} members within the cap, cheapest first, evenly picked; that of least risk is always one. */
    List<Individual> spread(int size, double costCap) {
        List<Individual> all = List.copyOf(byCost.headMap(costCap, true).values());
        int count = Math.min(size, all.size());
        List<Individual> picked = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            picked.add(all.get(count == 1 ? all.size() - 1 : (int) ((long) i * (all.size() - 1) / (count - 1))));
        }
        return picked;
    }
}
