package org.trda.ui.tests.harness;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Answers dialogs, whose own event loop would otherwise hold up the test. */
public final class Dialogs {
    private static final int POLL_MILLIS = 20;

    /** Something that a test does. */
    @FunctionalInterface
    public interface Step {
        void run() throws Exception;
    }

    /** What a test does in a dialog. It should close it. */
    @FunctionalInterface
    public interface Answer {
        void give(Shell dialog) throws Exception;
    }

    private Dialogs() {}

    /** Runs the opener, and answers the first dialog that appears, then or soon after. */
    public static void answer(Answer answer, Step opener) {
        Display display = Display.getCurrent();
        Set<Shell> before = Set.of(display.getShells());
        CompletableFuture<Shell> answered = new CompletableFuture<>();
        display.timerExec(POLL_MILLIS, () -> poll(before, answer, answered));
        try {
            opener.run();
            Ui.waitUntil("a dialog is answered", answered::isDone);
            answered.get();
        } catch (ExecutionException failure) {
            throw new AssertionError("In the dialog: " + failure.getCause(), failure.getCause());
        } catch (Exception failure) {
            throw new AssertionError(failure);
        } finally {
            answered.cancel(false);
        }
        Ui.pump();
    }

    /** Presses a button of the dialog that the opener brings up, and returns what the dialog said. */
    public static String press(String button, Step opener) {
        StringBuilder said = new StringBuilder();
        answer(
                dialog -> {
                    said.append(Widgets.texts(dialog));
                    Widgets.click(Widgets.button(dialog, button));
                },
                opener);
        return said.toString();
    }

    static void closeAll() {
        for (Shell shell : Display.getCurrent().getShells()) {
            if (isDialog(shell)) {
                shell.close();
            }
        }
    }

    private static void poll(Set<Shell> before, Answer answer, CompletableFuture<Shell> answered) {
        if (answered.isDone()) {
            return;
        }
        Display display = Display.getCurrent();
        Optional<Shell> opened = Arrays.stream(display.getShells())
                .filter(shell -> !before.contains(shell) && isDialog(shell))
                .findFirst();
        if (opened.isEmpty()) {
            display.timerExec(POLL_MILLIS, () -> poll(before, answer, answered));
            return;
        }
        Shell dialog = opened.get();
        try {
            answer.give(dialog);
            answered.complete(dialog);
        } catch (Exception | AssertionError failure) {
            answered.completeExceptionally(failure);
            closeAll();
        }
    }

    /** Progress dialogs come and go with the machine's speed, and ask nothing. */
    static boolean isDialog(Shell shell) {
        return !shell.isDisposed()
                && shell.isVisible()
                && shell.getData() instanceof Dialog dialog
                && !(dialog instanceof ProgressMonitorDialog)
                && !dialog.getClass().getName().contains(".progress.");
    }
}
