package org.trda.model.editing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.trda.model.Block;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;

/**
 * Rearranges the blocks of a model. Groups that an edit needs are made without a name, and go again once they hold a
 * single block; so does any group that an edit leaves empty.
 */
public final class StructureEdits {
    private StructureEdits() {}

    /** Adds a module with a free name, and returns it. */
    public static SoftwareModule addModule(SystemModel model, String name, Block anchor, Placement placement) {
        SoftwareModule module = Models.newModule(Models.uniqueName(model, name));
        place(List.of(module), anchor, placement);
        return module;
    }

    /** Whether the blocks may go there: nothing goes beside or inside itself. */
    public static boolean canPlace(Collection<? extends Block> blocks, Block anchor) {
        return !blocks.isEmpty() && !EcoreUtil.isAncestor(blocks, anchor);
    }

    /** Puts new blocks into the structure, or moves ones that are in it. */
    public static void place(List<? extends Block> blocks, Block anchor, Placement placement) {
        Set<Group> sources = detach(blocks);
        if (placement == Placement.INSIDE) {
            ((Group) anchor).getMembers().addAll(blocks);
        } else {
            Block neighbour = anchor.eContainer() instanceof Group ? anchor : sinkRoot((Group) anchor);
            Group parent = (Group) neighbour.eContainer();
            if (parent.getKind() != placement.kind()) {
                parent = wrap(neighbour, placement.kind());
            }
            parent.getMembers().addAll(parent.getMembers().indexOf(neighbour) + placement.offset(), blocks);
            if (neighbour != anchor) {
                sources.add((Group) neighbour);
            }
        }
        tidy(sources);
    }

    /** Gathers blocks into a new group, where the first of them was. */
    public static Group group(List<? extends Block> blocks, GroupKind kind, String name) {
        Group group = wrap(blocks.getFirst(), kind);
        group.setName(name);
        place(blocks.subList(1, blocks.size()), group, Placement.INSIDE);
        return group;
    }

    /** Puts a group's members in its place, and returns them. */
    public static List<Block> ungroup(Group group) {
        List<Block> members = List.copyOf(group.getMembers());
        List<Block> siblings = ((Group) group.eContainer()).getMembers();
        int index = siblings.indexOf(group);
        group.getMembers().clear();
        siblings.remove(index);
        siblings.addAll(index, members);
        return members;
    }

    public static void delete(List<? extends Block> blocks) {
        tidy(detach(blocks));
    }

    /** Moves a block one place back (-1) or on (1) in its group; from either end, out of the group. */
    public static void shift(Block block, int step) {
        if (!(block.eContainer() instanceof Group parent)) {
            return;
        }
        int index = parent.getMembers().indexOf(block) + step;
        if (index >= 0 && index < parent.getMembers().size()) {
            parent.getMembers().move(index, block);
        } else if (parent.eContainer() instanceof Group outer) {
            Set<Group> sources = detach(List.of(block));
            outer.getMembers().add(outer.getMembers().indexOf(parent) + Math.max(step, 0), block);
            tidy(sources);
        }
    }

    /** Those of the blocks that no other of them holds, in model order, without the outermost group. */
    public static List<Block> outermost(SystemModel model, Collection<? extends Block> blocks) {
        List<Block> found = new ArrayList<>();
        if (!blocks.isEmpty()) {
            collect(model.getStructure(), new HashSet<>(blocks), found);
        }
        return found;
    }

    private static void collect(Group group, Set<Block> wanted, List<Block> found) {
        for (Block member : group.getMembers()) {
            if (wanted.contains(member)) {
                found.add(member);
            } else if (member instanceof Group inner) {
                collect(inner, wanted, found);
            }
        }
    }

    /** Takes blocks out of their groups, a group at a time since one by one is quadratic, and returns the groups. */
    private static Set<Group> detach(List<? extends Block> blocks) {
        Map<Group, Set<Block>> bySource = new LinkedHashMap<>();
        for (Block block : blocks) {
            if (block.eContainer() instanceof Group parent) {
                bySource.computeIfAbsent(parent, any -> new HashSet<>()).add(block);
            }
        }
        bySource.forEach((source, leaving) -> source.getMembers().removeAll(leaving));
        return new LinkedHashSet<>(bySource.keySet());
    }

    private static Group wrap(Block block, GroupKind kind) {
        Group group = Models.newGroup(kind, "");
        List<Block> siblings = ((Group) block.eContainer()).getMembers();
        siblings.set(siblings.indexOf(block), group);
        group.getMembers().add(block);
        return group;
    }

    /** Moves all that the outermost group holds one level down, so that something can go beside it. */
    private static Group sinkRoot(Group root) {
        Group inner = Models.newGroup(root.getKind(), "");
        inner.setNeeded(root.getNeeded());
        List<Block> members = List.copyOf(root.getMembers());
        root.getMembers().clear();
        inner.getMembers().addAll(members);
        root.setKind(GroupKind.SERIES);
        root.setNeeded(1);
        root.getMembers().add(inner);
        return inner;
    }

    private static void tidy(Set<Group> groups) {
        groups.forEach(StructureEdits::tidy);
    }

    private static void tidy(Group group) {
        int size = group.getMembers().size();
        if (group.getNeeded() > Math.max(size, 1)) {
            group.setNeeded(Math.max(size, 1));
        }
        boolean plain = group.getName().isBlank() && group.getDescription().isBlank();
        if (group.eContainer() instanceof Group parent && (size == 0 || size == 1 && plain)) {
            ungroup(group);
            tidy(parent);
        }
    }
}
