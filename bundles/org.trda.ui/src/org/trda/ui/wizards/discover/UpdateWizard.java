package org.trda.ui.wizards.discover;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.trda.core.text.InputException;
import org.trda.discovery.survey.Request;
import org.trda.discovery.survey.Survey;
import org.trda.discovery.update.DiscoveredModels;
import org.trda.discovery.update.ModelRefresh;
import org.trda.model.SystemModel;
import org.trda.model.editing.LastRelease;
import org.trda.model.editing.Models;
import org.trda.ui.allocate.Allocations;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.wizards.discover.SurveyView.Column;

/** Shows what has changed in a model's code, brings the model up to date in one undoable step, and plans again. */
public final class UpdateWizard extends Wizard {
    private final TrdaEditor editor;
    private final EditorSession session;
    private final Path home;
    private final CodePage page;

    /** @param home the folder of the model's file */
    public UpdateWizard(TrdaEditor editor, EditorSession session, List<Path> folders, Path home) {
        this.editor = editor;
        this.session = session;
        this.home = home;
        SystemModel model = session.model();
        Request request = new Request(
                folders, Optional.empty(), DiscoveredModels.scope(model), false, DiscoveredModels.commits(model));
        page = new CodePage(
                NLS.bind(Messages.updateTitle, editor.getTitle()),
                Messages.updateDescription,
                new Changes(),
                request,
                LastRelease.of(model));
        setWindowTitle(Messages.updateWindow);
        setNeedsProgressMonitor(true);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Survey survey = page.survey().orElseThrow();
        try {
            session.tryEdit(
                    Messages.updateWindow, () -> ModelRefresh.apply(session.model(), survey, page.release(), home));
        } catch (InputException e) {
            page.setErrorMessage(e.getMessage());
            return false;
        }
        Allocations.start(editor);
        return true;
    }

    private final class Changes implements Purpose {
        @Override
        public List<Column> columns() {
            return List.of(
                    new Column(Messages.module, SWT.LEFT),
                    new Column(Messages.update, SWT.LEFT),
                    new Column(Messages.whatChanged, SWT.LEFT));
        }

        @Override
        public List<List<String>> rows(Survey survey, Optional<LastRelease> release) throws InputException {
            ModelRefresh.requireSameCode(session.model(), survey, editor.getTitle());
            List<List<String>> rows =
                    ModelRefresh.apply(Models.snapshot(session.model()), survey, release, home).stream()
                            .map(change ->
                                    List.of(change.module(), change.kind().label(), change.text()))
                            .toList();
            return rows.isEmpty() ? List.of(List.of("", "", Messages.noChanges)) : rows;
        }
    }
}
