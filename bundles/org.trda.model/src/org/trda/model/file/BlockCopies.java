package org.trda.model.file;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.trda.core.text.InputException;
import org.trda.model.Block;
import org.trda.model.Group;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.progress.Estimates;

/** Copies of blocks, for duplicating and for the clipboard. */
public final class BlockCopies {
    private BlockCopies() {}

    /** Puts a copy of each block right after it, and returns the copies. */
    public static List<Block> duplicate(SystemModel model, List<? extends Block> blocks) {
        List<Block> copies = blocks.stream().<Block>map(EcoreUtil::copy).toList();
        makeFit(model, copies, true);
        for (int i = 0; i < copies.size(); i++) {
            List<Block> siblings = ((Group) blocks.get(i).eContainer()).getMembers();
            siblings.add(siblings.indexOf(blocks.get(i)) + 1, copies.get(i));
        }
        return copies;
    }

    /** The blocks as a model file of their own. */
    public static byte[] pack(SystemModel model, List<? extends Block> blocks) {
        SystemModel parcel = Models.newSystem(model.getStructure().getId());
        parcel.getStructure().getMembers().addAll(EcoreUtil.copyAll(blocks));
        return ModelFiles.toBytes(parcel);
    }

    /** The blocks of {@link #pack}, ready to add to this model. */
    public static List<Block> unpack(SystemModel model, byte[] packed) throws InputException {
        SystemModel parcel = ModelFiles.read(packed, "the clipboard");
        List<Block> blocks = List.copyOf(parcel.getStructure().getMembers());
        parcel.getStructure().getMembers().clear();
        makeFit(model, blocks, parcel.getName().equals(model.getStructure().getId()));
        return blocks;
    }

    /**
     * A block that was cut from this model comes back as it was. Any other is a new block: it gets its own id and a
     * free name, and no hours have been planned for it or spent on it in this model's phases.
     */
    private static void makeFit(SystemModel model, List<Block> copies, boolean fromHere) {
        List<Block> present = Models.blocks(model);
        Set<String> ids = present.stream().map(Block::getId).collect(Collectors.toSet());
        Set<String> names = present.stream().map(Block::getName).collect(Collectors.toCollection(HashSet::new));
        for (Block block :
                copies.stream().flatMap(copy -> Models.blocks(copy).stream()).toList()) {
            if (!block.getName().isBlank()) {
                block.setName(Models.uniqueName(names, block.getName()));
                names.add(block.getName());
            }
            if (!fromHere || ids.contains(block.getId())) {
                renew(block);
            }
        }
    }

    private static void renew(Block block) {
        block.setId(Models.newModule("").getId());
        if (block instanceof SoftwareModule module) {
            module.getPlannedHours().clear();
            module.getPreviousHours().clear();
            module.getPins().clear();
            module.getComponents().clear();
            module.getNewFaults().clear();
            module.setPath(null);
            module.getObservations().removeIf(observation -> observation.getPhase() != Estimates.HISTORY);
        }
    }
}
