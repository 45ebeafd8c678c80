package org.trda.model.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.trda.core.text.InputException;
import org.trda.model.Block;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.file.BlockCopies;
import org.trda.model.validation.ModelValidator;

class StructureEditsTest {
    private final SystemModel model = Models.newSystem("synthetic");
    private final Group root = model.getStructure();

    StructureEditsTest() {
        Group pair = Models.newGroup(GroupKind.PARALLEL, "");
        pair.getMembers().addAll(List.of(Models.newModule("b"), Models.newModule("c")));
        root.getMembers().addAll(List.of(Models.newModule("a"), pair, Models.newModule("d")));
    }

    @Test
    void addsBesideAModuleMakingAGroupOnlyWhereOneIsNeeded() {
        add("e", block("a"), GroupKind.SERIES);
        add("f", block("b"), GroupKind.PARALLEL);
        assertEquals("S(a e P(b f c) d)", shape(root));
        add("g", block("d"), GroupKind.PARALLEL);
        add("h", block("c"), GroupKind.SERIES);
        assertEquals("S(a e P(b f S(c h)) P(d g))", shape(root));
    }

    @Test
    void addsBesideAGroupAndBesideTheWholeSystem() {
        add("e", parentOf("b"), GroupKind.PARALLEL);
        add("f", parentOf("b"), GroupKind.SERIES);
        assertEquals("S(a P(b c e) f d)", shape(root));
        add("g", root, GroupKind.PARALLEL);
        assertEquals("S(P(S(a P(b c e) f d) g))", shape(root));
    }

    @Test
    void aGroupWithoutANameGoesOnceItHoldsOneBlock() {
        StructureEdits.place(List.of(block("c")), block("a"), Placement.BEFORE);
        assertEquals("S(c a b d)", shape(root));
    }

    @Test
    void aNamedGroupStaysUntilItIsEmptyAndNeedsNoMoreThanItHas() {
        Group pair = parentOf("b");
        pair.setName("Storage");
        pair.setNeeded(2);
        StructureEdits.delete(List.of(block("b")));
        assertEquals("S(a P(c) d)", shape(root));
        assertEquals(1, pair.getNeeded());
        StructureEdits.delete(List.of(block("c")));
        assertEquals("S(a d)", shape(root));
    }

    @Test
    void groupsUngroupsAndShifts() {
        Group group = StructureEdits.group(List.of(block("a"), block("c")), GroupKind.PARALLEL, "new");
        assertEquals("S(P(a c) b d)", shape(root));
        StructureEdits.shift(block("a"), 1);
        StructureEdits.shift(block("a"), 1);
        assertEquals("S(P(c) a b d)", shape(root));
        StructureEdits.ungroup(group);
        StructureEdits.shift(block("c"), -1);
        assertEquals("S(c a b d)", shape(root));
    }

    @Test
    void nothingGoesIntoItself() {
        assertFalse(StructureEdits.canPlace(List.of(parentOf("b")), block("b")));
        assertEquals(
                List.of(block("a"), parentOf("b")),
                StructureEdits.outermost(model, List.of(block("b"), parentOf("b"), root, block("a"))));
    }

    @Test
    void aCutModuleComesBackAsItWasAndACopyStartsAfresh() throws InputException {
        SoftwareModule module = (SoftwareModule) block("a");
        module.getPlannedHours().add(7L);
        byte[] packed = BlockCopies.pack(model, List.of(module));

        SoftwareModule copy = (SoftwareModule) BlockCopies.unpack(model, packed).getFirst();
        assertEquals("a 2", copy.getName());
        assertNotEquals(module.getId(), copy.getId());
        assertEquals(List.of(), copy.getPlannedHours());

        StructureEdits.delete(List.of(module));
        assertTrue(EcoreUtil.equals(module, BlockCopies.unpack(model, packed).getFirst()));
    }

    @Test
    void randomMovesLoseNoModuleAndLeaveAValidModel() {
        Random random = new Random(1);
        for (int i = 0; i < 8; i++) {
            add("m" + i, root, GroupKind.SERIES);
        }
        Set<SoftwareModule> modules = Set.copyOf(Models.modules(model));
        for (int step = 0; step < 2_000; step++) {
            List<Block> all = Models.blocks(model);
            Supplier<Block> any = () -> all.get(random.nextInt(all.size()));
            List<Block> moved = StructureEdits.outermost(model, List.of(any.get(), any.get()));
            Block anchor = any.get();
            Placement placement = Placement.values()[random.nextInt(anchor instanceof Group ? 5 : 4)];
            if (StructureEdits.canPlace(moved, anchor)) {
                StructureEdits.place(moved, anchor, placement);
            }
            assertEquals(modules, Set.copyOf(Models.modules(model)));
            assertFalse(ModelValidator.hasErrors(model), shape(root));
        }
    }

    private void add(String name, Block anchor, GroupKind kind) {
        StructureEdits.addModule(model, name, anchor, Placement.beside(anchor, kind));
    }

    private Block block(String name) {
        return Models.modules(model).stream()
                .filter(module -> module.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private Group parentOf(String name) {
        return (Group) block(name).eContainer();
    }

    private static String shape(Block block) {
        return block instanceof Group group
                ? group.getKind().name().charAt(0) + "("
                        + String.join(
                                " ",
                                group.getMembers().stream()
                                        .map(StructureEditsTest::shape)
                                        .toList()) + ")"
                : block.getName();
    }
}
