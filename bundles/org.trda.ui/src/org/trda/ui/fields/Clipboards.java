package org.trda.ui.fields;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.dnd.ByteArrayTransfer;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.trda.core.text.InputException;

/** The system clipboard: text for other programs, and blocks for model editors. */
public final class Clipboards {
    private static final int MOST_LINES = 15;
    private static final BlockTransfer BLOCKS = new BlockTransfer();

    private Clipboards() {}

    public static void putText(String text) {
        if (!text.isEmpty()) {
            put(new Object[] {text}, TextTransfer.getInstance());
        }
    }

    public static Optional<String> text() {
        return get(TextTransfer.getInstance(), String.class);
    }

    public static void putBlocks(byte[] packed, String text) {
        put(new Object[] {packed, text}, BLOCKS, TextTransfer.getInstance());
    }

    public static Optional<byte[]> blocks() {
        return get(BLOCKS, byte[].class);
    }

    /** Says why a paste was refused. */
    public static void refuse(InputException problems) {
        MessageDialog.openError(shell(), Messages.pasteFailed, brief(problems.problems()));
    }

    /** Passes on what a paste assumed or left out, if anything. */
    public static void remark(List<String> remarks) {
        if (!remarks.isEmpty()) {
            MessageDialog.openInformation(shell(), Messages.pasteNotes, brief(remarks));
        }
    }

    private static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }

    private static String brief(List<String> lines) {
        String shown = lines.stream().limit(MOST_LINES).collect(Collectors.joining("\n"));
        String rest = lines.size() > MOST_LINES ? "\n" + NLS.bind(Messages.pasteMore, lines.size() - MOST_LINES) : "";
        return LegacyActionTools.escapeMnemonics(shown + rest);
    }

    private static void put(Object[] contents, Transfer... transfers) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            clipboard.setContents(contents, transfers);
        } finally {
            clipboard.dispose();
        }
    }

    private static <T> Optional<T> get(Transfer transfer, Class<T> type) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            Object contents = clipboard.getContents(transfer);
            return type.isInstance(contents) ? Optional.of(type.cast(contents)) : Optional.empty();
        } finally {
            clipboard.dispose();
        }
    }

    private static final class BlockTransfer extends ByteArrayTransfer {
        private static final String NAME = "application/x-trda-blocks";
        private static final int ID = registerType(NAME);

        @Override
        protected int[] getTypeIds() {
            return new int[] {ID};
        }

        @Override
        protected String[] getTypeNames() {
            return new String[] {NAME};
        }
    }
}
