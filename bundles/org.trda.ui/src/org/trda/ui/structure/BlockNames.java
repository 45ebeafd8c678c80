package org.trda.ui.structure;

import org.trda.model.Block;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.SystemModel;

/** What blocks are called on screen. */
public final class BlockNames {
    private BlockNames() {}

    /** The name on one line, or a stand-in where there is none. */
    public static String of(Block block) {
        String name = block.eContainer() instanceof SystemModel model
                        && block.getName().isBlank()
                ? model.getName()
                : block.getName();
        if (!name.isBlank()) {
            return name.replaceAll("\\p{Cntrl}", " ");
        }
        if (block instanceof Group group) {
            return group.getKind() == GroupKind.PARALLEL ? Messages.parallelGroup : Messages.seriesGroup;
        }
        return Messages.unnamed;
    }
}
