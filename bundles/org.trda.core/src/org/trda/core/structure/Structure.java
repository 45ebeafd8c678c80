package org.trda.core.structure;

import java.util.List;
import java.util.function.IntConsumer;

/** A reliability block diagram whose leaves are indices into a list of modules. Each module is in it once. */
public sealed interface Structure {
    /** ln R of this block, from each module's ln r. */
    double logReliability(double[] moduleLogReliabilities);

    /** The blocks directly inside this one. */
    List<Structure> members();

    /** Visits the index of each module in this block, in order. */
    default void forEachModule(IntConsumer visitor) {
        if (this instanceof Leaf leaf) {
            visitor.accept(leaf.module());
        }
        for (Structure member : members()) {
            member.forEachModule(visitor);
        }
    }

    /** The parts that are in series at the top, with series inside series flattened. */
    default List<Structure> subsystems() {
        if (this instanceof Series || members().size() == 1) {
            return members().stream()
                    .flatMap(member -> member.subsystems().stream())
                    .toList();
        }
        return List.of(this);
    }

    /** One module. */
    record Leaf(int module) implements Structure {
        @Override
        public double logReliability(double[] moduleLogReliabilities) {
            return moduleLogReliabilities[module];
        }

        @Override
        public List<Structure> members() {
            return List.of();
        }
    }

    /** Works while all its members do. */
    record Series(List<Structure> members) implements Structure {
        public Series {
            members = List.copyOf(members);
        }

        @Override
        public double logReliability(double[] moduleLogReliabilities) {
            double sum = 0;
            for (Structure member : members) {
                sum += member.logReliability(moduleLogReliabilities);
            }
            return sum;
        }
    }

    /** Works while at least {@code needed} of its members do. */
    record Parallel(int needed, List<Structure> members) implements Structure {
        public Parallel {
            members = List.copyOf(members);
            if (needed < 1 || needed > members.size()) {
                throw new IllegalArgumentException("A group of " + members.size() + " cannot need " + needed);
            }
        }

        @Override
        public double logReliability(double[] moduleLogReliabilities) {
            double[] logs = new double[members.size()];
            for (int i = 0; i < logs.length; i++) {
                logs[i] = members.get(i).logReliability(moduleLogReliabilities);
            }
            return LogProbability.atLeast(needed, logs);
        }
    }
}
