package org.trda.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.text.InputException;
import org.trda.model.Block;
import org.trda.model.editing.LastRelease;

/** One undoable step: whatever a mutator did to the model, and the selection before and after it. */
final class ModelEdit extends ChangeCommand {
    private final EditorSession.Edit mutator;
    private final EditorSession session;
    private final List<ModelEdit> sequels = new ArrayList<>();
    private List<Block> selectedBefore = List.of();
    private List<Block> selectedAfter = List.of();
    private @Nullable InputException refusal;

    ModelEdit(EditorSession session, String label, EditorSession.Edit mutator) {
        super(session.model());
        this.session = session;
        this.mutator = mutator;
        setLabel(label);
    }

    /** Runs the mutator, and returns whether it changed anything. One that throws leaves the model as it was. */
    boolean perform() throws InputException {
        selectedBefore = session.selection();
        try {
            super.execute();
        } catch (RuntimeException failure) {
            undo();
            throw failure;
        }
        InputException refused = refusal;
        if (refused != null) {
            undo();
            throw refused;
        }
        selectedAfter = session.selection();
        return !getChangeDescription().getObjectChanges().isEmpty();
    }

    /** Makes a change that was performed after this one part of the same step. */
    void append(ModelEdit sequel) {
        sequels.add(sequel);
    }

    @Override
    protected void doExecute() {
        try {
            mutator.run();
            LastRelease.spread(session.model());
        } catch (InputException refused) {
            refusal = refused;
        }
    }

    @Override
    public boolean canExecute() {
        return true;
    }

    @Override
    public void execute() {
        // Already performed: the stack would swallow the mutator's exceptions, and keep a step that changed nothing.
    }

    @Override
    public void undo() {
        sequels.reversed().forEach(ModelEdit::undo);
        super.undo();
        session.select(selectedBefore);
    }

    @Override
    public void redo() {
        super.redo();
        session.select(selectedAfter);
        sequels.forEach(ModelEdit::redo);
    }
}
