package org.trda.ui.editor;

import java.util.Optional;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.ui.IActionBars;

/** An error in the window's status line, which would otherwise stay until something else wrote there. */
final class StatusLine {
    private Optional<IStatusLineManager> showing = Optional.empty();

    void show(IActionBars bars, String error) {
        clear();
        showing = Optional.of(bars.getStatusLineManager());
        bars.getStatusLineManager().setErrorMessage(error);
    }

    void clear() {
        showing.ifPresent(line -> line.setErrorMessage(null));
        showing = Optional.empty();
    }
}
