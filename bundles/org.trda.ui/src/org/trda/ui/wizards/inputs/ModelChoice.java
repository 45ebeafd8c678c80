package org.trda.ui.wizards.inputs;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.trda.core.text.InputException;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.file.InputFiles;
import org.trda.model.file.ModelFiles;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.Editors;
import org.trda.ui.editor.TrdaEditor;

/** A label and a list of the workspace's models, in two cells of a grid. It starts on the one that the user is at. */
public final class ModelChoice {
    private final List<IFile> files = modelFiles();
    private final Combo combo;

    public ModelChoice(Composite parent, String label, IStructuredSelection selection, Runnable onChange) {
        new Label(parent, SWT.NONE).setText(label);
        combo = new Combo(parent, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).applyTo(combo);
        files.forEach(file -> combo.add(file.getFullPath().makeRelative().toString()));
        int selected = files.indexOf(Adapters.adapt(selection.getFirstElement(), IFile.class));
        combo.select(
                selected >= 0
                        ? selected
                        : Math.max(0, activeFile().map(files::indexOf).orElse(0)));
        combo.addListener(SWT.Selection, event -> onChange.run());
    }

    public Combo control() {
        return combo;
    }

    /** Empty where the workspace has no model. */
    public Optional<IFile> file() {
        return files.isEmpty() ? Optional.empty() : Optional.of(files.get(Math.max(0, combo.getSelectionIndex())));
    }

    /** A copy of the model as its editor has it, unsaved edits included, or else as its file does. */
    public SystemModel read() throws InputException {
        IFile file = file().orElseThrow(() -> new InputException(Messages.noModel));
        Optional<EditorSession> session = Editors.find(file).flatMap(TrdaEditor::session);
        if (session.isPresent()) {
            session.get().commitTyping();
            return Models.snapshot(session.get().model());
        }
        return Background.run(combo, Messages.reading, progress -> {
            try (InputStream in = file.getContents(true)) {
                return ModelFiles.read(InputFiles.read(in, file.getName()), file.getName());
            } catch (CoreException | IOException e) {
                throw new InputException(file.getName() + ": " + e.getMessage(), e);
            }
        });
    }

    private static Optional<IFile> activeFile() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        return window != null && window.getActivePage().getActiveEditor() instanceof TrdaEditor editor
                ? editor.file()
                : Optional.empty();
    }

    private static List<IFile> modelFiles() {
        List<IFile> found = new ArrayList<>();
        try {
            ResourcesPlugin.getWorkspace()
                    .getRoot()
                    .accept(
                            proxy -> {
                                if (proxy.getType() == IResource.FILE
                                        && ModelFiles.EXTENSION.equalsIgnoreCase(
                                                proxy.requestFullPath().getFileExtension())) {
                                    found.add((IFile) proxy.requestResource());
                                }
                                return !proxy.isDerived();
                            },
                            IResource.NONE);
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
        found.sort(Comparator.comparing(file -> file.getFullPath().toString()));
        return found;
    }
}
