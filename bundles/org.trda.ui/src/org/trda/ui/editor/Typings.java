package org.trda.ui.editor;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.SequencedSet;
import org.eclipse.jdt.annotation.Nullable;

/** The text boxes of one editor that hold uncommitted text, latest last. */
final class Typings {
    private final SequencedSet<Typing> pending = new LinkedHashSet<>();
    private final Runnable changed;
    private @Nullable Runnable retype;
    private boolean committing;

    Typings(Runnable changed) {
        this.changed = changed;
    }

    void update(Typing typing, boolean isPending) {
        boolean known = pending.remove(typing);
        if (isPending) {
            pending.add(typing);
            retype = null;
        }
        if (known != isPending) {
            changed.run();
        }
    }

    boolean isPending() {
        return !pending.isEmpty();
    }

    boolean commit() {
        if (!committing) {
            committing = true;
            try {
                List.copyOf(pending).forEach(Typing::commit);
            } finally {
                committing = false;
            }
        }
        return pending.isEmpty();
    }

    void undo() {
        retype = pending.getLast().revert();
        changed.run();
    }

    boolean canRedo() {
        return retype != null;
    }

    void redo() {
        Runnable again = retype;
        retype = null;
        if (again != null) {
            again.run();
        }
        changed.run();
    }

    void forgetRedo() {
        retype = null;
    }

    void discard() {
        List.copyOf(pending).forEach(Typing::revert);
    }
}
