package org.trda.ui.editor;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.FormPage;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.trda.ui.help.HelpWindow;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;

/** A page with a heading, a tool bar and help, around a body that fills the editor. */
abstract class TitledPage extends FormPage {
    TitledPage(TrdaEditor editor, String id, String title) {
        super(editor, id, title);
    }

    /** Paragraphs, a line each. A line that starts with "# " is a heading; a tab parts a key from its meaning. */
    protected abstract String helpText();

    abstract void fill(Composite body, FormToolkit toolkit, IToolBarManager toolBar);

    @Override
    @NonNullByDefault({})
    protected final void createFormContent(IManagedForm managed) {
        ScrolledForm form = managed.getForm();
        form.setText(LegacyActionTools.escapeMnemonics(getTitle()));
        Composite body = form.getBody();
        body.setLayout(new ViewportLayout());
        Composite content = new Composite(body, SWT.NONE);
        for (Control part : List.of(form, form.getForm(), body, content)) {
            Theme.style(part, Tone.BACKGROUND, Tone.TEXT);
        }
        form.setFont(Fonts.HEADING.font());
        content.setLayout(new FillLayout());
        fill(content, managed.getToolkit(), form.getToolBarManager());
        form.getToolBarManager().add(Actions.of(Messages.help, "help", this::showHelp));
        form.updateToolBar();
        style(form.getForm().getHead());
        form.addListener(SWT.Help, event -> showHelp());
    }

    private static void style(Control control) {
        Theme.style(control, Tone.BACKGROUND, Tone.TEXT);
        if (control instanceof Composite parent) {
            Arrays.stream(parent.getChildren()).forEach(TitledPage::style);
        }
    }

    private void showHelp() {
        HelpWindow.show(getPartControl(), NLS.bind(Messages.helpTitle, getTitle()), helpText());
    }

    /** Asks for no room, so that the form never scrolls and tables and canvases do their own scrolling. */
    private static final class ViewportLayout extends Layout {
        @Override
        @NonNullByDefault({})
        protected Point computeSize(Composite composite, int widthHint, int heightHint, boolean flush) {
            return new Point(1, 1);
        }

        @Override
        @NonNullByDefault({})
        protected void layout(Composite composite, boolean flush) {
            for (Control child : composite.getChildren()) {
                child.setBounds(composite.getClientArea());
            }
        }
    }
}
