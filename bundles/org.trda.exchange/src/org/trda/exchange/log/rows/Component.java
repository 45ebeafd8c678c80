package org.trda.exchange.log.rows;

import java.util.List;

/**
 * A part of a system, as a tracker files bugs under it.
 *
 * @param path its product and the areas above it, as far as the export has them, and last its own name
 * @param sure false for a label that may name anything
 */
record Component(List<String> path, boolean sure) {
    static final Component NONE = new Component(List.of(ComponentMap.NO_COMPONENT), true);

    /** The last parts of the path. */
    String name(int parts) {
        return String.join("/", path.subList(Math.max(0, path.size() - parts), path.size()));
    }

    String fullName() {
        return name(path.size());
    }
}
