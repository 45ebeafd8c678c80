package org.trda.model.editing;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.trda.core.problem.Phases;
import org.trda.model.Block;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.TrdaFactory;

/** Creates, lists and copies the parts of a model. */
public final class Models {
    public static final int FORMAT_VERSION = 2;

    private Models() {}

    /** A system with no modules yet, and 10,000 hours in four phases. */
    public static SystemModel newSystem(String name) {
        SystemModel model = TrdaFactory.eINSTANCE.createSystemModel();
        model.setFormatVersion(FORMAT_VERSION);
        model.setName(name);
        model.setStructure(newGroup(GroupKind.SERIES, ""));
        PhaseEdits.setHours(model, Phases.even(10_000, 4));
        return model;
    }

    /** A module with 30 faults, half of which 100 hours of test find, and no cost. */
    public static SoftwareModule newModule(String name) {
        SoftwareModule module = TrdaFactory.eINSTANCE.createSoftwareModule();
        module.setId(newId());
        module.setName(name);
        module.setA(30);
        module.setB(Math.log(2) / 100);
        return module;
    }

    public static Group newGroup(GroupKind kind, String name) {
        Group group = TrdaFactory.eINSTANCE.createGroup();
        group.setId(newId());
        group.setKind(kind);
        group.setName(name);
        return group;
    }

    /** Every group and module, each group before its members. */
    public static List<Block> blocks(SystemModel model) {
        return blocks(model.getStructure());
    }

    /** This block and everything in it, each group before its members. */
    public static List<Block> blocks(Block block) {
        List<Block> blocks = new ArrayList<>();
        collect(block, blocks);
        return blocks;
    }

    private static void collect(Block block, List<Block> blocks) {
        blocks.add(block);
        if (block instanceof Group group) {
            for (Block member : group.getMembers()) {
                collect(member, blocks);
            }
        }
    }

    /** The modules in model order, which is the order of a problem's and a plan's modules too. */
    public static List<SoftwareModule> modules(SystemModel model) {
        return modules(model.getStructure());
    }

    public static List<SoftwareModule> modules(Block block) {
        List<SoftwareModule> modules = new ArrayList<>();
        for (Block inside : blocks(block)) {
            if (inside instanceof SoftwareModule module) {
                modules.add(module);
            }
        }
        return modules;
    }

    /** A deep copy with new ids, fit to add to the same model. */
    public static <T extends Block> T copy(T block) {
        T copy = EcoreUtil.copy(block);
        blocks(copy).forEach(inside -> inside.setId(newId()));
        return copy;
    }

    /** A deep copy with the same ids, for work on another thread. */
    public static SystemModel snapshot(SystemModel model) {
        return EcoreUtil.copy(model);
    }

    public static String uniqueName(SystemModel model, String wanted) {
        return uniqueName(blocks(model).stream().map(Block::getName).collect(Collectors.toSet()), wanted);
    }

    /** The wanted name if it is free, else the same with the next free number at its end. */
    public static String uniqueName(Set<String> taken, String wanted) {
        String stem = wanted.replaceFirst(" \\d{1,5}$", "");
        String name = wanted;
        for (int number = 2; taken.contains(name); number++) {
            name = stem + " " + number;
        }
        return name;
    }

    /** Gives an id to each block that a merge or a text editor left without its own. */
    public static void ensureUniqueIds(SystemModel model) {
        Set<String> taken = new HashSet<>();
        for (Block block : blocks(model)) {
            String id = block.getId();
            for (int attempt = 0; id == null || id.isBlank() || !taken.add(id); attempt++) {
                String seed = block.getName() + "/" + (attempt == 0 ? "" : taken.size() + "/" + attempt);
                id = id(UUID.nameUUIDFromBytes(seed.getBytes(StandardCharsets.UTF_8))
                        .getLeastSignificantBits());
            }
            block.setId(id);
        }
    }

    /** Replaces all ids by ones that follow from the names, so that the same table always gives the same file. */
    public static void deriveIdsFromNames(SystemModel model) {
        blocks(model).forEach(block -> block.setId(null));
        ensureUniqueIds(model);
    }

    /** Random, so that blocks added on two branches do not collide in a merge. */
    private static String newId() {
        return id(ThreadLocalRandom.current().nextLong());
    }

    private static String id(long bits) {
        return "_" + Long.toString(bits >>> 13, Character.MAX_RADIX);
    }
}
