package org.trda.core.structure;

import java.util.function.IntToDoubleFunction;

/** How the hours of modules add up to the hours that a phase spends. */
public enum TimeRule {
    /** Members of a parallel group are tested side by side, so the group takes as long as its longest member. */
    MAX,
    /** Every module's hours count. */
    SUM;

    public long hours(Structure block, long[] moduleHours) {
        return (long) hours(block, module -> moduleHours[module]);
    }

    /** For hours that need not be whole, such as those really spent. */
    public double hours(Structure block, IntToDoubleFunction moduleHours) {
        if (block instanceof Structure.Leaf leaf) {
            return moduleHours.applyAsDouble(leaf.module());
        }
        boolean sideBySide = runsSideBySide(block);
        double hours = 0;
        for (Structure member : block.members()) {
            double memberHours = hours(member, moduleHours);
            hours = sideBySide ? Math.max(hours, memberHours) : hours + memberHours;
        }
        return hours;
    }

    public boolean runsSideBySide(Structure block) {
        return this == MAX && block instanceof Structure.Parallel;
    }
}
