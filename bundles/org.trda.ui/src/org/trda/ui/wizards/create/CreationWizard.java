package org.trda.ui.wizards.create;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Creates a model, then shows it in the Project Explorer and the editor. A failure is shown in the wizard. */
abstract class CreationWizard extends BasicNewResourceWizard {
    abstract IFile create() throws CoreException;

    @Override
    public final boolean performFinish() {
        IWorkbenchWindow window = getWorkbench().getActiveWorkbenchWindow();
        try {
            IFile file = create();
            if (window != null) {
                selectAndReveal(file, window);
                IDE.openEditor(window.getActivePage(), file);
            }
            return true;
        } catch (CoreException e) {
            ((WizardPage) getStartingPage()).setErrorMessage(e.getStatus().getMessage());
            return false;
        }
    }
}
