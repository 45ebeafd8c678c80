package org.trda.ui.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.trda.model.Block;
import org.trda.model.planning.PlanView;
import org.trda.ui.details.DetailsPane;
import org.trda.ui.editor.Actions;
import org.trda.ui.editor.EditorPage;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;

/** The diagram, and beside it the parameters of what is selected. */
public final class SystemPage extends EditorPage {
    public static final String ID = "system";

    private static final int FORM_PERCENT = 32;

    private @Nullable DiagramPane diagram;
    private @Nullable DetailsPane details;

    public SystemPage(TrdaEditor editor) {
        super(editor, ID, Messages.title);
    }

    @Override
    protected void createContent(Composite body, FormToolkit toolkit) {
        SashForm sash = Theme.style(new SashForm(body, SWT.HORIZONTAL), Tone.GRID, Tone.TEXT);
        DiagramPane pane = new DiagramPane(sash, session(), () -> details().focus());
        diagram = pane;
        details = new DetailsPane(sash, toolkit, session(), this::scrolling, pane.canvas()::forceFocus);
        sash.setSashWidth(2);
        keepFormWide(sash);
        handle(pane.savePicture());
        Actions.contextMenu(pane.canvas(), menu -> {
            pane.fillMenu(menu);
            menu.add(allocateItem());
        });
    }

    /** The form needs its width more than the diagram, which wraps and zooms. A dragged sash stays as it was put. */
    private static void keepFormWide(SashForm sash) {
        sash.setWeights(100 - FORM_PERCENT, FORM_PERCENT);
        sash.setData(sash.getWeights());
        sash.addListener(SWT.Resize, event -> {
            int width = sash.getSize().x;
            if (width > 0 && Arrays.equals(sash.getWeights(), (int[]) sash.getData())) {
                int percent = Math.clamp(100 * DetailsPane.leastWidth(sash) / width + 1, FORM_PERCENT, 60);
                sash.setWeights(100 - percent, percent);
                sash.setData(sash.getWeights());
            }
        });
    }

    private DiagramPane diagram() {
        return Objects.requireNonNull(diagram);
    }

    private DetailsPane details() {
        return Objects.requireNonNull(details);
    }

    @Override
    protected void fillToolBar(IToolBarManager toolBar) {
        diagram().fillToolBar(toolBar);
    }

    @Override
    protected void refresh() {
        diagram().refresh();
        refreshDetails();
    }

    @Override
    protected void showSelection() {
        diagram().showSelection();
        refreshDetails();
    }

    private void refreshDetails() {
        List<Block> selection = session().selection();
        Optional<BlockFigures> figures = diagram().canvas().figures().filter(any -> selection.size() == 1);
        details()
                .refresh(
                        figures.flatMap(known -> known.of(selection.getFirst())).stream()
                                .mapToDouble(BlockFigures.Entry::totalHours)
                                .findFirst(),
                        figures.map(known -> known.describe(selection.getFirst()))
                                .orElseGet(() ->
                                        session()
                                                .plan()
                                                .filter(any -> selection.isEmpty())
                                                .map(PlanView::summary)
                                                .stream()
                                                .toList()));
    }

    @Override
    protected boolean reveal(EObject element, @Nullable EStructuralFeature feature) {
        if (!(element instanceof Block block)) {
            return false;
        }
        show();
        session().select(List.of(block));
        // The workbench gives the page its focus once this returns.
        getPartControl().getDisplay().asyncExec(() -> {
            if (!diagram().canvas().isDisposed()) {
                details().reveal(feature);
            }
        });
        return true;
    }

    @Override
    protected Map<String, IAction> editActions() {
        return diagram().editActions();
    }

    @Override
    public void setFocus() {
        if (diagram != null) {
            diagram.canvas().forceFocus();
        }
    }

    @Override
    protected String helpText() {
        return Messages.help;
    }
}
