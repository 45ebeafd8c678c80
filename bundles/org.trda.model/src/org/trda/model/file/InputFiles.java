package org.trda.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.trda.core.problem.Limits;
import org.trda.core.text.InputException;

/** Reads a user's file whole, within the size limit. */
public final class InputFiles {
    private InputFiles() {}

    public static byte[] read(Path file) throws InputException {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder, not a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            requireWithinLimit(Files.size(file), file.toString());
            return read(in, file.toString());
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read: " + cause(e) + ".", e);
        }
    }

    public static byte[] read(InputStream in, String fileName) throws IOException, InputException {
        byte[] bytes = in.readNBytes((int) Limits.FILE_BYTES + 1);
        requireWithinLimit(bytes.length, fileName);
        return bytes;
    }

    static void requireWithinLimit(long size, String fileName) throws InputException {
        if (size > Limits.FILE_BYTES) {
            throw new InputException(
                    fileName + ": the file is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB.");
        }
    }

    /** The cause alone, since the messages of file exceptions are often just a path. */
    static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException named ? named.getReason() : null;
        return reason == null ? String.valueOf(failure.getMessage()) : reason;
    }
}
