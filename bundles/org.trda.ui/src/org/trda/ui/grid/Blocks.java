package org.trda.ui.grid;

import java.util.List;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.trda.exchange.table.Csv;

/** Blocks of cells on the clipboard, as spreadsheets exchange them. */
public final class Blocks {
    private Blocks() {}

    /** Each cell is a number or text. */
    public static void copy(List<? extends List<?>> rows) {
        copyText(Csv.toClipboard(rows));
    }

    public static void copyText(String text) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    /** Empty where the clipboard holds no text. */
    public static List<List<String>> paste() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        Object text = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        return text instanceof String block ? Csv.fromClipboard(block) : List.of();
    }
}
