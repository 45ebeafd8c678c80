package org.trda.ui.shell;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.URIUtil;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceStatus;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.ide.ResourceUtil;
import org.trda.core.text.InputException;
import org.trda.model.SystemModel;
import org.trda.model.file.AtomicFiles;
import org.trda.model.file.InputFiles;
import org.trda.model.file.ModelFiles;
import org.trda.ui.workspace.WorkspaceFiles;

/** The file behind an editor, in the workspace or outside it, and what it held when last read or written. */
final class ModelStore {
    enum State {
        SAME,
        CHANGED,
        MISSING
    }

    private final IEditorInput input;
    private State known = State.MISSING;
    private byte[] content = {};
    private String stamp = "";
    private boolean opens;

    ModelStore(IEditorInput input) {
        this.input = input;
    }

    /** The same content under a new name. */
    ModelStore movedTo(IEditorInput other) {
        ModelStore moved = new ModelStore(other);
        moved.known = known;
        moved.content = content;
        return moved;
    }

    Optional<IFile> file() {
        return Optional.ofNullable(ResourceUtil.getFile(input));
    }

    Path path() throws InputException {
        Optional<IFile> file = file();
        URI location = file.isPresent()
                ? file.get().getLocationURI()
                : input instanceof IURIEditorInput outside ? outside.getURI() : null;
        if (location == null || !EFS.SCHEME_FILE.equals(location.getScheme())) {
            throw new InputException(NLS.bind(Messages.notLocal, input.getName()));
        }
        return URIUtil.toPath(location).toPath();
    }

    SystemModel read() throws InputException {
        acceptDisk();
        SystemModel model = ModelFiles.read(known == State.SAME ? content : InputFiles.read(path()), input.getName());
        opens = true;
        return model;
    }

    /** Throws if the file is there, but holds something that could not be opened. */
    void checkReplaceable() throws InputException {
        if (Files.exists(path()) && !(opens && compare(true) == State.SAME)) {
            ModelFiles.read(path());
        }
    }

    /** Lets version control check a read-only file out. Returns false if the user declines. */
    boolean validateEdit(Shell shell) throws InputException {
        IFile[] locked = file().filter(IFile::isReadOnly).stream().toArray(IFile[]::new);
        IStatus answer = ResourcesPlugin.getWorkspace().validateEdit(locked, shell);
        // The platform answers a declined question with this code.
        if (answer.matches(IStatus.ERROR) && answer.getCode() != IResourceStatus.READ_ONLY_LOCAL) {
            throw new InputException(answer.getMessage());
        }
        return !answer.matches(IStatus.CANCEL | IStatus.ERROR);
    }

    void write(SystemModel model) throws InputException {
        byte[] bytes = ModelFiles.toBytes(model);
        if (file().isPresent()) {
            prepare(file().get());
        }
        AtomicFiles.write(path(), bytes);
        content = bytes;
        opens = true;
        known = State.SAME;
        stamp = stamp();
        refreshWorkspace();
    }

    /** The workspace's own write is not atomic, so it only adds nothing: that files the old content in Local History. */
    private void prepare(IFile file) throws InputException {
        try {
            if (!file.getParent().exists()) {
                WorkspaceFiles.ensureOpen(file.getParent());
            }
            refreshWorkspace();
            if (file.exists() && !file.isReadOnly()) {
                file.appendContents(InputStream.nullInputStream(), true, true, null);
            }
        } catch (CoreException failure) {
            throw new InputException(failure.getMessage(), failure);
        }
    }

    /** Takes the file as it is now for known, so that only a further change counts. */
    void acceptDisk() {
        opens = false;
        stamp = stamp();
        try {
            content = InputFiles.read(path());
            known = State.SAME;
        } catch (InputException unreadable) {
            content = new byte[0];
            known = stamp.isEmpty() ? State.MISSING : State.CHANGED;
        }
    }

    /** How the file differs from what is known of it. Reads it only if its time or size has changed, or if told to. */
    State compare(boolean thoroughly) {
        String now = stamp();
        if (now.isEmpty()) {
            return known == State.MISSING ? State.SAME : State.MISSING;
        }
        if (now.equals(stamp) && !thoroughly) {
            return State.SAME;
        }
        try {
            return known == State.SAME && Arrays.equals(content, InputFiles.read(path())) ? State.SAME : State.CHANGED;
        } catch (InputException unreadable) {
            return State.CHANGED;
        }
    }

    /** The file's time and size; empty if it is not there. */
    private String stamp() {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path(), BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size();
        } catch (IOException | InputException missing) {
            return "";
        }
    }

    void refreshWorkspace() {
        Optional<IFile> file = file();
        try {
            if (file.isPresent()) {
                file.get().refreshLocal(IResource.DEPTH_ZERO, null);
            }
        } catch (CoreException failure) {
            ILog.of(ModelStore.class).log(failure.getStatus());
        }
    }
}
