package org.trda.ui.wizards.export;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.trda.core.text.InputException;
import org.trda.exchange.report.ReportFiles;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.file.AtomicFiles;
import org.trda.ui.allocate.Draft;

/** Writes a report or a module table from a copy of a model. Cancelling or a failure leaves any earlier file whole. */
public final class ExportWizard extends Wizard implements IExportWizard {
    public static final String ID = "org.trda.ui.exportReport";

    @Override
    @NonNullByDefault({})
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle(Messages.window);
        setNeedsProgressMonitor(true);
        addPage(new ExportPage(selection));
    }

    @Override
    public boolean performFinish() {
        ExportPage page = (ExportPage) getStartingPage();
        try {
            Path target = page.fields().target();
            if (Files.exists(target) && !mayReplace(target)) {
                return false;
            }
            write(page, target);
            page.fields().remember();
            if (page.fields().open.getSelection()) {
                Program.launch(target.toString());
            }
            return true;
        } catch (InputException e) {
            page.setErrorMessage(e.getMessage());
        } catch (InvocationTargetException e) {
            page.setErrorMessage(String.valueOf(e.getCause().getMessage()));
        } catch (InterruptedException cancelled) {
            page.setErrorMessage(null);
        }
        return false;
    }

    private void write(ExportPage page, Path target)
            throws InputException, InvocationTargetException, InterruptedException {
        SystemModel model = Models.snapshot(page.model());
        Optional<Draft.Preview> preview = page.chosenPreview();
        IFile source = page.fields().models.file().orElseThrow();
        if (source.getLocation() != null) {
            ReportFiles.refuseSame(source.getLocation().toPath(), target);
        }
        Export export = page.fields().export();
        boolean replan =
                page.fields().replan.getEnabled() && page.fields().replan.getSelection();
        getContainer().run(true, true, monitor -> {
            monitor.beginTask(NLS.bind(Messages.working, target.getFileName()), IProgressMonitor.UNKNOWN);
            try {
                if (preview.isPresent()) {
                    preview.get().applyTo(model, monitor::isCanceled);
                }
                byte[] content = export.content(model, source.getName(), replan, monitor::isCanceled);
                if (monitor.isCanceled()) {
                    throw new InterruptedException();
                }
                AtomicFiles.write(target, content);
                for (IFile file : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(target.toUri())) {
                    file.refreshLocal(IResource.DEPTH_ZERO, null);
                }
            } catch (InputException | CoreException e) {
                throw new InvocationTargetException(e);
            } catch (CancellationException e) {
                throw new InterruptedException();
            }
        });
    }

    private boolean mayReplace(Path target) {
        return 0
                == MessageDialog.open(
                        MessageDialog.QUESTION,
                        getShell(),
                        Messages.replaceTitle,
                        NLS.bind(
                                Messages.replace,
                                target.getFileName().toString().replace("&", "&&")),
                        SWT.NONE,
                        Messages.replaceButton,
                        IDialogConstants.CANCEL_LABEL);
    }
}
