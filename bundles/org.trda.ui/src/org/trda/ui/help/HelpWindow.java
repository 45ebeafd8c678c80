package org.trda.ui.help;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** Shows a page's help beside the work. It needs no help system, which the stand-alone product does not have. */
public final class HelpWindow extends Dialog {
    private static final String OPEN = HelpWindow.class.getName();
    private static final String HEADING = "# ";
    private static final int KEY_COLUMN_CHARS = 20;

    private final String title;
    private final String help;

    private HelpWindow(Shell parent, String title, String help) {
        super(parent);
        this.title = title;
        this.help = help;
        setShellStyle(SWT.SHELL_TRIM | SWT.MODELESS);
        setBlockOnOpen(false);
    }

    /** Opens the help, in place of any other in this window, for as long as the page lasts. */
    public static void show(Control page, String title, String help) {
        Shell parent = page.getShell();
        if (parent.getData(OPEN) instanceof HelpWindow previous) {
            previous.close();
        }
        HelpWindow window = new HelpWindow(parent, title, help);
        parent.setData(OPEN, window);
        page.addListener(SWT.Dispose, event -> window.close());
        window.open();
    }

    @Override
    @NonNullByDefault({})
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        StyledText text = new StyledText(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(convertWidthInCharsToPixels(70), convertHeightInCharsToPixels(28))
                .applyTo(text);
        text.setMargins(16, 12, 16, 12);
        text.setLineSpacing(3);
        text.setCaret(null);
        text.setTabStops(new int[] {convertWidthInCharsToPixels(KEY_COLUMN_CHARS)});
        help.lines().forEach(line -> append(text, line));
        text.addListener(SWT.Traverse, event -> event.doit = true);
        return text;
    }

    private void append(StyledText text, String line) {
        boolean heading = line.startsWith(HEADING);
        if (heading && text.getCharCount() > 0) {
            text.append("\n");
        }
        String words = heading ? line.substring(HEADING.length()) : line;
        int start = text.getCharCount();
        text.append(words + "\n");
        int bold = heading ? words.length() : Math.max(0, words.indexOf('\t'));
        text.setStyleRange(new StyleRange(start, bold, null, null, SWT.BOLD));
        if (!heading && bold > 0) {
            text.setLineWrapIndent(text.getLineAtOffset(start), 1, convertWidthInCharsToPixels(KEY_COLUMN_CHARS));
        }
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
    }
}
