package org.trda.ui.wizards.discover;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.osgi.util.NLS;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.trda.core.solver.NoPlanException;
import org.trda.core.text.InputException;
import org.trda.discovery.survey.Request;
import org.trda.discovery.survey.Scope;
import org.trda.discovery.survey.Survey;
import org.trda.discovery.update.DiscoveredModels;
import org.trda.model.SystemModel;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.file.ModelFiles;
import org.trda.model.planning.Allocator;
import org.trda.ui.allocate.Allocations;
import org.trda.ui.editor.Editors;
import org.trda.ui.explorer.Locations;
import org.trda.ui.wizards.inputs.Background;
import org.trda.ui.workspace.Destination;
import org.trda.ui.workspace.WorkspaceFiles;

/** Makes a model of some folders' code, plans it, saves it and shows the plan. */
public final class DiscoverWizard extends Wizard {
    private final IWorkbenchPage workbenchPage;
    private final NewPlan plan;
    private final CodePage page;

    public DiscoverWizard(IWorkbenchPage workbenchPage, List<Path> folders, String name, Destination suggestion) {
        this.workbenchPage = workbenchPage;
        plan = new NewPlan(suggestion);
        Request request = new Request(folders, Optional.empty(), Scope.USUAL, false, List.of());
        page = new CodePage(NLS.bind(Messages.title, name), Messages.description, plan, request, Optional.empty());
        setWindowTitle(Messages.window);
        setNeedsProgressMonitor(true);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Survey survey = page.survey().orElseThrow();
        IFile file = plan.destination().file();
        try {
            SystemModel model = DiscoveredModels.create(survey, page.release(), Locations.home(file));
            PhaseEdits.splitEvenly(model, plan.budget(), plan.phases());
            byte[] content = Background.run(page.getControl(), Messages.planning, progress -> {
                try {
                    Allocator.allocate(model, 0, progress).applyTo(model);
                } catch (NoPlanException e) {
                    throw new InputException(e.getMessage(), e);
                }
                return ModelFiles.toBytes(model);
            });
            WorkspaceFiles.create(file, content);
            for (Survey.Source source : survey.sources()) {
                Locations.link(file.getProject(), source.folder());
            }
            BasicNewResourceWizard.selectAndReveal(file, workbenchPage.getWorkbenchWindow());
            Editors.open(workbenchPage, file).showPage(Allocations.PLAN_PAGE);
            return true;
        } catch (CoreException | InputException e) {
            page.setErrorMessage(e.getMessage());
            return false;
        }
    }
}
