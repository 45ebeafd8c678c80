package org.trda.ui.editor;

import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;

/** Says why a file cannot be opened, in place of all other pages. */
final class BrokenFilePage extends TitledPage {
    static final String ID = "problem";

    private static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";

    private final String problem;
    private final Runnable retry;

    BrokenFilePage(TrdaEditor editor, String problem, Runnable retry) {
        super(editor, ID, Messages.brokenPage);
        this.problem = problem;
        this.retry = retry;
    }

    @Override
    void fill(Composite body, FormToolkit toolkit, IToolBarManager toolBar) {
        ScrolledForm form = getManagedForm().getForm();
        form.setText(LegacyActionTools.escapeMnemonics(
                NLS.bind(Messages.brokenTitle, getEditorInput().getName())));
        form.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_ERROR_TSK));
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(12, 12)
                .spacing(8, 12)
                .applyTo(body);
        GridDataFactory wide =
                GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(200, SWT.DEFAULT);
        wide.applyTo(toolkit.createLabel(body, Messages.brokenHint, SWT.WRAP));
        toolkit.createButton(body, Messages.brokenOpenAsText, SWT.PUSH)
                .addListener(SWT.Selection, event -> openAsText());
        // Trying again may dispose this very button.
        toolkit.createButton(body, Messages.brokenRetry, SWT.PUSH)
                .addListener(SWT.Selection, event -> event.display.asyncExec(retry));
        Text cause = toolkit.createText(body, problem, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        wide.grab(true, true).applyTo(cause);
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
