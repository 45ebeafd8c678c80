package org.trda.ui.tests.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Closes a dialog that nobody answers, so that it fails its test rather than hold up all of them for ever. */
final class DialogWatch {
    private static final int PATIENCE_MILLIS = 45_000;

    private final Runnable look = this::look;
    private final List<String> unanswered = new ArrayList<>();
    private List<Shell> seen = List.of();

    void start() {
        Display.getCurrent().timerExec(PATIENCE_MILLIS, look);
    }

    void stop() {
        Display.getCurrent().timerExec(-1, look);
    }

    void check() {
        assertEquals(List.of(), unanswered, "Dialogs that nobody answered");
    }

    private void look() {
        List<Shell> open = Arrays.stream(Display.getCurrent().getShells())
                .filter(Dialogs::isDialog)
                .toList();
        for (Shell dialog : open.reversed()) {
            if (seen.contains(dialog) && !dialog.isDisposed()) {
                unanswered.add(Widgets.texts(dialog));
                dialog.close();
            }
        }
        seen = open;
        start();
    }
}
