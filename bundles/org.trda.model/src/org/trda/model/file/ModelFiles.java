package org.trda.model.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.common.util.URI;
import org.trda.core.text.InputException;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;

/** Loads and saves models. A model with errors saves and loads; only a damaged file is refused. */
public final class ModelFiles {
    public static final String EXTENSION = "trda";

    private static final URI IN_MEMORY = URI.createURI("model." + EXTENSION);

    private ModelFiles() {}

    public static boolean hasModelExtension(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
    }

    public static SystemModel read(Path file) throws InputException {
        return read(InputFiles.read(file), file.toString());
    }

    /** The model that these bytes hold, in no resource. */
    public static SystemModel read(byte[] content, String fileName) throws InputException {
        TrdaResource resource = new TrdaResource(IN_MEMORY);
        resource.loadChecked(content, fileName);
        return (SystemModel) resource.getContents().remove(0);
    }

    public static byte[] toBytes(SystemModel model) {
        TrdaResource resource = new TrdaResource(IN_MEMORY);
        // A copy, so that the model stays in whatever resource holds it.
        SystemModel copy = Models.snapshot(model);
        copy.setFormatVersion(FormatVersions.toSave(model));
        resource.getContents().add(copy);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            resource.save(out, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** Saves atomically. It neither replaces a file that it cannot read, nor writes one. */
    public static void write(SystemModel model, Path file) throws InputException {
        byte[] content = toBytes(model);
        try {
            FormatCheck.check(content, file.toString());
        } catch (InputException e) {
            throw refusal(e, file + ": not saved, since it would not open again.");
        }
        if (Files.isRegularFile(file) && file.toFile().length() > 0) {
            try {
                FormatCheck.check(InputFiles.read(file), file.toString());
            } catch (InputException e) {
                throw refusal(e, file + ": left as it is. Save under another name, or delete it first.");
            }
        }
        AtomicFiles.write(file, content);
    }

    private static InputException refusal(InputException cause, String consequence) {
        List<String> lines = new ArrayList<>(cause.problems());
        lines.add(consequence);
        return new InputException(lines);
    }
}
