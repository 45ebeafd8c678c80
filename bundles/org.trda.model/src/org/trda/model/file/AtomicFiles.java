package org.trda.model.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.UUID;
import org.trda.core.text.InputException;

/** Writes beside a file and then renames, so that a crash or a full disk leaves the previous content whole. */
public final class AtomicFiles {
    private AtomicFiles() {}

    public static void write(Path file, byte[] content) throws InputException {
        try {
            if (!Files.exists(file)) {
                replace(file.toAbsolutePath(), content);
            } else if (!Files.isRegularFile(file)) {
                throw new InputException(file + ": cannot be written: it is a folder or a device, not a file.");
            } else if (isReadOnly(file)) {
                throw new InputException(file + ": cannot be written: the file is read-only.");
            } else {
                // Renaming over a symbolic link would replace the link and leave its target behind.
                replace(file.toRealPath(), content);
            }
        } catch (IOException e) {
            throw new InputException(file + ": cannot be written: " + InputFiles.cause(e) + ".", e);
        }
    }

    /** A rename ignores the file's own permissions, and so does an administrator's write: look at them directly. */
    private static boolean isReadOnly(Path file) throws IOException {
        return !Files.isWritable(file)
                || isPosix(file) && !Files.getPosixFilePermissions(file).contains(PosixFilePermission.OWNER_WRITE);
    }

    private static boolean isPosix(Path file) {
        return Files.getFileAttributeView(file, PosixFileAttributeView.class) != null;
    }

    private static void replace(Path target, byte[] content) throws IOException {
        Path draft = target.resolveSibling(".trda-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(target) && isPosix(target)) {
                    copyAccess(target, draft);
                }
                ByteBuffer buffer = ByteBuffer.wrap(content);
                while (buffer.hasRemaining()) {
                    channel.write(buffer);
                }
                channel.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Only an administrator may give a file away, and only a member may give it to a group: a refusal is no error. */
    private static void copyAccess(Path target, Path draft) throws IOException {
        PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
        PosixFileAttributeView fresh = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        fresh.setPermissions(old.permissions());
        try {
            fresh.setGroup(old.group());
            fresh.setOwner(old.owner());
        } catch (FileSystemException notAllowed) {
            // The file then belongs to the user who saved it.
        }
    }
}
