package org.trda.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.FormPage;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.trda.ui.help.HelpWindow;
import org.trda.ui.help.Topic;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;

/** A page with a heading, a tool bar and help, around a body that fills the editor. */
public abstract class TitledPage extends FormPage {
    private Optional<Control> focusTarget = Optional.empty();

    protected TitledPage(TrdaEditor editor, String id, String title) {
        super(editor, id, title);
    }

    /** As {@link Topic#ofPage} takes it. */
    protected abstract String helpText();

    protected abstract void fill(Composite body, FormToolkit toolkit, IToolBarManager toolBar);

    @Override
    @NonNullByDefault({})
    protected final void createFormContent(IManagedForm managed) {
        ScrolledForm form = managed.getForm();
        form.getBody().setLayout(new ViewportLayout());
        // A heading of our own, since the form's puts a button's label under its icon and takes a second line.
        Composite page = new Composite(form.getBody(), SWT.NONE) {
            @Override
            public boolean setFocus() { // Else a click on the page's tab would leave the focus on the tool bar.
                TitledPage.this.setFocus();
                return true;
            }
        };
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(0, 0, 2, 0)
                .spacing(12, 0)
                .applyTo(page);
        Label heading = new Label(page, SWT.NONE);
        heading.setFont(Fonts.HEADING.font());
        heading.setText(LegacyActionTools.escapeMnemonics(heading()));
        GridDataFactory.swtDefaults().indent(10, 0).applyTo(heading);
        ToolBarManager toolBar = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        ToolBar buttons = toolBar.createControl(page);
        Theme.exempt(buttons);
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .grab(true, false)
                .minSize(1, 1)
                .applyTo(buttons);
        GridDataFactory wide = GridDataFactory.fillDefaults().span(2, 1).hint(1, 1);
        wide.copy().indent(0, 2).applyTo(Theme.style(new Label(page, SWT.NONE), Tone.GRID, Tone.TEXT));
        Composite content = new Composite(page, SWT.NONE);
        wide.grab(true, true).applyTo(content);
        content.setLayout(new FillLayout());
        focusTarget = Optional.of(content);
        for (Control part : List.of(form, form.getForm(), form.getBody(), page, heading, content)) {
            Theme.style(part, Tone.BACKGROUND, Tone.TEXT);
        }
        fill(content, managed.getToolkit(), toolBar);
        toolBar.add(Actions.of(Messages.help, "help", this::showHelp));
        toolBar.update(true);
        // Only buttons that are there take the colour of their text.
        Theme.style(buttons, Tone.BACKGROUND, Tone.TEXT);
        page.setTabList(new Control[] {content, buttons});
        page.addListener(SWT.Dispose, event -> toolBar.dispose());
        form.addListener(SWT.Help, event -> showHelp());
    }

    @Override
    public void setFocus() {
        focusTarget
                .filter(content -> !content.isDisposed() && !content.setFocus())
                .ifPresent(Control::forceFocus);
    }

    protected String heading() {
        return getTitle();
    }

    final void showHelp() {
        HelpWindow.show(getSite().getShell(), Topic.ofPage(NLS.bind(Messages.helpTitle, getTitle()), helpText()));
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
