package org.trda.core.solver.evolution;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The individuals of a phase that none other dominates. In order of cost, they are in order of reliability too. */
final class ParetoArchive {
    private final NavigableMap<Double, Individual> byCost = new TreeMap<>();

    void offer(Individual candidate) {
        double cost = candidate.outcome().cost();
        double reliability = candidate.outcome().logReliability();
        Map.Entry<Double, Individual> cheaper = byCost.floorEntry(cost);
        if (cheaper != null && cheaper.getValue().outcome().logReliability() >= reliability) {
            return;
        }
        Iterator<Individual> dearer = byCost.tailMap(cost, true).values().iterator();
        while (dearer.hasNext() && dearer.next().outcome().logReliability() <= reliability) {
            dearer.remove();
        }
        byCost.put(cost, candidate);
    }

    /** Up to {@code size} members within the cap, cheapest first, evenly picked; the most reliable is always one. */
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
