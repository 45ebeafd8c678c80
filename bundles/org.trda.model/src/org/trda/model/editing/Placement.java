package org.trda.model.editing;

import org.trda.model.Block;
import org.trda.model.Group;
import org.trda.model.GroupKind;

/** Where blocks go, relative to one that is already in the structure. */
public enum Placement {
    /** In series, ahead of it. */
    BEFORE,
    /** In series, behind it. */
    AFTER,
    /** In parallel, over it. */
    ABOVE,
    /** In parallel, under it. */
    BELOW,
    /** At the end of it, which is a group. */
    INSIDE;

    /** Where a new block in series, or in parallel, with this one belongs. A group of that kind simply grows. */
    public static Placement beside(Block anchor, GroupKind kind) {
        if (anchor instanceof Group group
                && (group.getKind() == kind || group.getMembers().isEmpty())) {
            return INSIDE;
        }
        return kind == GroupKind.SERIES ? AFTER : BELOW;
    }

    /** The next place in the group that this block is in. */
    public static Placement following(Block anchor) {
        if (anchor.eContainer() instanceof Group parent
                && !(anchor instanceof Group group && group.getMembers().isEmpty())) {
            return parent.getKind() == GroupKind.SERIES ? AFTER : BELOW;
        }
        return INSIDE;
    }

    GroupKind kind() {
        return this == ABOVE || this == BELOW ? GroupKind.PARALLEL : GroupKind.SERIES;
    }

    int offset() {
        return this == BEFORE || this == ABOVE ? 0 : 1;
    }
}
