package org.trda.ui.shell;

import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.trda.ui.editor.TitledPage;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;

/** Says why a file cannot be opened, in place of all other pages. */
final class BrokenFilePage extends TitledPage {
    static final String ID = "problem";

    private static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";

    private static final int MOST_LINES = 12;

    private final String problem;
    private final Runnable retry;

    BrokenFilePage(TrdaEditor editor, String problem, Runnable retry) {
        super(editor, ID, Messages.brokenPage);
        this.problem = problem;
        this.retry = retry;
    }

    @Override
    protected void fill(Composite body, FormToolkit toolkit, IToolBarManager toolBar) {
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(12, 12)
                .spacing(8, 12)
                .applyTo(body);
        GridDataFactory wide =
                GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(200, SWT.DEFAULT);
        Text cause = new Text(body, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        cause.setFont(Fonts.LEAD.font());
        cause.setText(problem);
        int lines = Math.clamp(problem.lines().count() + 1, 2, MOST_LINES);
        wide.copy().hint(200, lines * cause.getLineHeight()).applyTo(Theme.style(cause, Tone.BACKGROUND, Tone.ERROR));
        wide.applyTo(Theme.style(toolkit.createLabel(body, Messages.brokenHint, SWT.WRAP), Tone.BACKGROUND, Tone.TEXT));
        toolkit.createButton(body, Messages.brokenOpenAsText, SWT.PUSH)
                .addListener(SWT.Selection, event -> openAsText());
        // Trying again may dispose this very button.
        toolkit.createButton(body, Messages.brokenRetry, SWT.PUSH)
                .addListener(
                        SWT.Selection,
                        event -> event.display.asyncExec(() -> {
                            if (!body.isDisposed()) {
                                retry.run();
                            }
                        }));
    }

    @Override
    protected String heading() {
        return NLS.bind(Messages.brokenTitle, getEditorInput().getName());
    }

    private void openAsText() {
        try {
            getSite()
                    .getPage()
                    .openEditor(
                            getEditorInput(), TEXT_EDITOR, true, IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
        } catch (PartInitException failure) {
            ErrorDialog.openError(getSite().getShell(), Messages.brokenOpenAsText, null, failure.getStatus());
        }
    }

    @Override
    protected String helpText() {
        return Messages.helpBroken;
    }
}
