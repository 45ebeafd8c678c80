package org.trda.ui.allocate;

import java.util.Optional;
import org.trda.core.solver.Progress;
import org.trda.core.text.InputException;
import org.trda.model.SystemModel;
import org.trda.ui.editor.TrdaEditor;

/** A page that holds settings which are not in the model yet, and shows their plan in place of the model's. */
public interface Draft {
    /** Gives a copy of the model the settings and the plan that the page shows. It may have to solve first. */
    @FunctionalInterface
    interface Preview {
        void applyTo(SystemModel copy, Progress progress) throws InputException;
    }

    /** Puts the settings into the model. Allocating from the page does so, as it commits typing. */
    void commitDraft() throws InputException;

    /** Empty while the page shows the model's own plan. */
    Optional<Preview> preview();

    static Optional<Preview> previewIn(TrdaEditor editor) {
        return editor.findPage(Allocations.PLAN_PAGE) instanceof Draft page ? page.preview() : Optional.empty();
    }
}
