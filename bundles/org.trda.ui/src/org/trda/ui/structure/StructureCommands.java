package org.trda.ui.structure;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Display;
import org.trda.core.problem.Limits;
import org.trda.core.text.InputException;
import org.trda.model.Block;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.SoftwareModule;
import org.trda.model.editing.Models;
import org.trda.model.editing.Placement;
import org.trda.model.editing.StructureEdits;
import org.trda.model.file.BlockCopies;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.fields.Clipboards;

/** Edits the structure around the selection. Each command is one undoable step, and selects its result. */
public final class StructureCommands {
    private final EditorSession session;

    public StructureCommands(EditorSession session) {
        this.session = session;
    }

    /** The selected blocks that a command works on. */
    public List<Block> targets() {
        return StructureEdits.outermost(session.model(), session.selection());
    }

    public void add(GroupKind kind) {
        edit(kind == GroupKind.SERIES ? Messages.addSeries : Messages.addParallel, () -> {
            List<Block> top = session.model().getStructure().getMembers();
            // With nothing selected, a backup for the last block is likelier to be meant than one for the whole system.
            Block anchor = session.selection().isEmpty() && kind == GroupKind.PARALLEL && !top.isEmpty()
                    ? top.getLast()
                    : anchor();
            return List.of(StructureEdits.addModule(
                    session.model(), Messages.newModule, anchor, Placement.beside(anchor, kind)));
        });
    }

    void group(GroupKind kind) {
        edit(
                kind == GroupKind.SERIES ? Messages.groupSeries : Messages.groupParallel,
                () -> List.of(
                        StructureEdits.group(targets(), kind, Models.uniqueName(session.model(), Messages.newGroup))));
    }

    void ungroup() {
        edit(
                Messages.ungroup,
                () -> targets().stream()
                        .flatMap(block -> block instanceof Group group
                                ? StructureEdits.ungroup(group).stream()
                                : Stream.of(block))
                        .toList());
    }

    void duplicate() {
        edit(Messages.duplicate, () -> BlockCopies.duplicate(session.model(), targets()));
    }

    public void move(Block anchor, Placement placement) {
        List<Block> blocks = targets();
        edit(Messages.move, () -> {
            StructureEdits.place(blocks, anchor, placement);
            return blocks;
        });
    }

    void shift(int step) {
        Block block = targets().getFirst();
        edit(Messages.move, () -> {
            StructureEdits.shift(block, step);
            return List.of(block);
        });
    }

    void delete() {
        remove(Messages.delete);
    }

    void cut() {
        copy();
        remove(Messages.cut);
    }

    void copy() {
        session.commitTyping();
        List<Block> blocks = targets();
        List<SoftwareModule> modules =
                blocks.stream().flatMap(block -> Models.modules(block).stream()).toList();
        Clipboards.putBlocks(BlockCopies.pack(session.model(), blocks), ModuleText.withHeadings(modules));
    }

    /** Pastes copied blocks, or rows from a spreadsheet as modules. */
    void paste() {
        Optional<byte[]> packed = Clipboards.blocks();
        String text = packed.isPresent() ? "" : Clipboards.text().orElse("");
        try {
            if (ModuleText.hasHeadings(text)) {
                Clipboards.remark(ModuleText.update(session, Messages.paste, text));
                return;
            }
            List<? extends Block> blocks = packed.isPresent()
                    ? BlockCopies.unpack(session.model(), packed.get())
                    : ModuleText.newModules(session.model(), text);
            edit(Messages.paste, () -> {
                if (!blocks.isEmpty()) {
                    StructureEdits.place(blocks, anchor(), Placement.following(anchor()));
                }
                return blocks;
            });
        } catch (InputException unusable) {
            Clipboards.refuse(unusable);
        }
    }

    /** Selects the nearest module that stays, so that work by keyboard can go on from there. */
    private void remove(String label) {
        List<Block> blocks = targets();
        List<Block> before = Models.blocks(session.model());
        int index = before.indexOf(blocks.getFirst());
        edit(label, () -> {
            StructureEdits.delete(blocks);
            return Stream.concat(
                            before.subList(index, before.size()).stream(), before.subList(0, index).reversed().stream())
                    .filter(block -> block instanceof SoftwareModule && EcoreUtil.isAncestor(session.model(), block))
                    .limit(1)
                    .toList();
        });
    }

    private Block anchor() {
        List<Block> targets = targets();
        return targets.isEmpty() ? session.model().getStructure() : targets.getLast();
    }

    private void edit(String label, Supplier<List<? extends Block>> change) {
        try {
            session.tryEdit(label, () -> {
                int before = depth(session.model().getStructure());
                session.select(change.get());
                // A file that nests deeper could be saved, but never opened again.
                if (depth(session.model().getStructure()) > Math.max(before, Limits.NESTING)) {
                    throw new InputException(NLS.bind(Messages.tooDeep, Limits.NESTING));
                }
            });
        } catch (InputException refused) {
            MessageDialog.openError(Display.getCurrent().getActiveShell(), label, refused.getMessage());
        }
    }

    private static int depth(Block block) {
        return block instanceof Group group
                ? 1
                        + group.getMembers().stream()
                                .mapToInt(StructureCommands::depth)
                                .max()
                                .orElse(0)
                : 0;
    }
}
