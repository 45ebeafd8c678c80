package org.trda.ui.plan;

import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.trda.core.text.InputException;
import org.trda.ui.allocate.Allocations;
import org.trda.ui.allocate.Draft;
import org.trda.ui.cards.Parts;
import org.trda.ui.editor.Actions;
import org.trda.ui.editor.Commands;
import org.trda.ui.editor.EditorPage;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.wizards.export.ExportWizard;

/** Shows the model's plan, or a preview of another in its place, above the what-if controls. */
public final class PlanPage extends EditorPage implements Draft {
    private final TrdaEditor editor;
    private final IAction adopt = Commands.action("org.trda.ui.adoptPlan", this::adopt);
    private Optional<PlanContent> content = Optional.empty();

    public PlanPage(TrdaEditor editor) {
        super(editor, Allocations.PLAN_PAGE, Messages.title);
        this.editor = editor;
    }

    @Override
    protected void createContent(Composite body, FormToolkit toolkit) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
        PlanContent created = new PlanContent(editor, session(), Parts.page(scrolling(body)), body, this::refreshed);
        content = Optional.of(created);
        handle(adopt);
        handle(Commands.action("org.trda.ui.whatIf", created::focusWhatIf));
    }

    @Override
    protected void fillToolBar(IToolBarManager toolBar) {
        IAction export = Commands.action("org.trda.ui.exportPlan", "export", this::export);
        handle(export);
        toolBar.add(Actions.labelled(export));
    }

    private void export() {
        ExportWizard wizard = new ExportWizard();
        wizard.init(
                PlatformUI.getWorkbench(),
                new StructuredSelection(editor.file().stream().toList()));
        new WizardDialog(getSite().getShell(), wizard).open();
    }

    private void adopt() {
        content.ifPresent(PlanContent::adopt);
    }

    private void refreshed() {
        adopt.setEnabled(preview().isPresent());
        offerUndo(content.flatMap(PlanContent::takeBack));
        reflow();
    }

    @Override
    protected void refresh() {
        content.ifPresent(PlanContent::refresh);
    }

    @Override
    public void commitDraft() throws InputException {
        content.orElseThrow().commitDraft();
    }

    @Override
    public Optional<Preview> preview() {
        return content.flatMap(PlanContent::preview);
    }

    @Override
    protected Map<String, IAction> editActions() {
        return content.map(PlanContent::editActions).orElse(Map.of());
    }

    @Override
    protected String helpText() {
        return Messages.help;
    }
}
