package org.trda.ui.tests.harness;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardRegistry;

/** Opens registered wizards without blocking. */
public final class Wizards {
    private Wizards() {}

    public static WizardDialog openImport(String id, Object... selection) throws CoreException {
        return open(PlatformUI.getWorkbench().getImportWizardRegistry(), id, selection);
    }

    public static WizardDialog openExport(String id, Object... selection) throws CoreException {
        return open(PlatformUI.getWorkbench().getExportWizardRegistry(), id, selection);
    }

    private static WizardDialog open(IWizardRegistry registry, String id, Object[] selection) throws CoreException {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchWizard wizard = registry.findWizard(id).createWizard();
        wizard.init(workbench, new StructuredSelection(selection));
        WizardDialog dialog =
                new WizardDialog(workbench.getActiveWorkbenchWindow().getShell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
        Ui.pump();
        return dialog;
    }

    public static void press(WizardDialog dialog, String button) {
        Widgets.click(Widgets.button(dialog.getShell(), button));
    }

    public static boolean canFinish(WizardDialog dialog) {
        return Widgets.button(dialog.getShell(), "Finish").isEnabled();
    }
}
