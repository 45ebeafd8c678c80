package org.trda.ui.progress;

import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.trda.ui.allocate.Allocations;
import org.trda.ui.cards.Parts;
import org.trda.ui.editor.Actions;
import org.trda.ui.editor.EditorPage;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.wizards.log.LogImportWizard;

/** The loop of recording a phase, closing it and replanning the rest. */
public final class ProgressPage extends EditorPage {
    private final TrdaEditor editor;
    private Optional<ProgressContent> content = Optional.empty();

    public ProgressPage(TrdaEditor editor) {
        super(editor, Allocations.PROGRESS_PAGE, Messages.title);
        this.editor = editor;
    }

    @Override
    protected void createContent(Composite body, FormToolkit toolkit) {
        content = Optional.of(new ProgressContent(editor, session(), Parts.page(scrolling(body)), this::isActive));
        content.orElseThrow().commands().forEach(this::handle);
    }

    /** The table takes the focus, so that typing starts to fill it in. */
    @Override
    public void setFocus() {
        if (!content.map(ProgressContent::setFocus).orElse(false)) {
            super.setFocus();
        }
    }

    @Override
    public void setActive(boolean active) {
        super.setActive(active);
        content.ifPresent(ProgressContent::followSelection);
    }

    @Override
    protected void fillToolBar(IToolBarManager toolBar) {
        IAction history = Actions.of(
                Messages.importHistory,
                "import",
                () -> LogImportWizard.openForHistory(getSite().getShell(), session()));
        history.setToolTipText(Messages.historyMeaning);
        toolBar.add(Actions.labelled(history));
    }

    @Override
    protected void refresh() {
        content.ifPresent(ProgressContent::refresh);
        reflow();
    }

    @Override
    protected Map<String, IAction> editActions() {
        return content.map(ProgressContent::editActions).orElse(Map.of());
    }

    @Override
    protected String helpText() {
        return Messages.help;
    }
}
