package org.trda.ui.outline;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetSorter;
import org.trda.model.Group;
import org.trda.model.SoftwareModule;
import org.trda.model.parameters.GroupParameters;
import org.trda.model.parameters.Settings;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.Selections;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.structure.ModuleText;

/** The Properties view's page: the parameters of the selection, editable, on the editor's undo stack. */
public final class ModelProperties extends PropertySheetPage {
    private final TrdaEditor editor;

    public ModelProperties(TrdaEditor editor) {
        this.editor = editor;
        setSorter(new PropertySheetSorter() {
            @Override
            @NonNullByDefault({})
            public void sort(IPropertySheetEntry[] entries) {
                // The form's order, which puts the basics first, is better than the alphabet's.
            }
        });
    }

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
        super.createControl(parent);

        // Later, since the change may come from this page's own cell editor.
        editor.follow(
                getControl(),
                () -> parent.getDisplay().asyncExec(() -> {
                    if (!getControl().isDisposed()) {
                        refresh();
                    }
                }));
    }

    @Override
    @NonNullByDefault({})
    public void setActionBars(IActionBars bars) {
        super.setActionBars(bars);
        editor.shareUndo(bars);
    }

    /** The whole selection is one source, so that a value set on many modules is one undoable step. */
    @Override
    @NonNullByDefault({})
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {
        super.selectionChanged(
                part,
                new StructuredSelection(
                        editor.session().map(this::source).stream().toList()));
    }

    private IPropertySource source(EditorSession session) {
        Consumer<String> refusals = error -> editor.complain(getSite().getActionBars(), error);
        List<SoftwareModule> modules = Selections.only(SoftwareModule.class, session.selection());
        List<Group> groups = Selections.only(Group.class, session.selection());
        if (!modules.isEmpty()) {
            return new ParameterSource<>(session, modules, ModuleText.PARAMETERS, refusals);
        }
        if (!groups.isEmpty()) {
            return new ParameterSource<>(session, groups, GroupParameters.ALL, refusals);
        }
        return new ParameterSource<>(
                session, List.of(session.model()), List.of(Settings.NAME, Settings.DESCRIPTION), refusals);
    }
}
