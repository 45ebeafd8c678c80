package org.trda.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.trda.model.Block;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.file.ModelFiles;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.tests.harness.Ui;

/** A small synthetic system: Gateway, then Primary in parallel with Replica, then Billing. */
final class Shops {
    static final String SHAPE = "S(Gateway P(Primary Replica) Billing)";

    private Shops() {}

    static SystemModel model() {
        SystemModel model = Models.newSystem("Shop");
        Group storage = Models.newGroup(GroupKind.PARALLEL, "Storage");
        storage.getMembers().addAll(List.of(Models.newModule("Primary"), Models.newModule("Replica")));
        model.getStructure()
                .getMembers()
                .addAll(List.of(Models.newModule("Gateway"), storage, Models.newModule("Billing")));
        return model;
    }

    static Block block(EditorSession session, String name) {
        return Models.blocks(session.model()).stream()
                .filter(block -> block.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static SoftwareModule module(EditorSession session, String name) {
        return (SoftwareModule) block(session, name);
    }

    /** The structure in the notation of {@link #SHAPE}. */
    static String shape(Block block) {
        if (block instanceof Group group) {
            String kind = group.getKind() == GroupKind.SERIES ? "S(" : "P(";
            return group.getMembers().stream().map(Shops::shape).collect(Collectors.joining(" ", kind, ")"));
        }
        return block.getName();
    }

    /** The model as its file would hold it. */
    static String text(EditorSession session) {
        return new String(ModelFiles.toBytes(session.model()), StandardCharsets.UTF_8);
    }

    /** Checks that an action changes the model, and that one undo and one redo go exactly back and forth. */
    static void undoably(EditorSession session, Runnable action) {
        String before = text(session);
        action.run();
        String after = text(session);
        assertNotEquals(before, after);
        Ui.undo();
        assertEquals(before, text(session));
        Ui.redo();
        assertEquals(after, text(session));
    }
}
