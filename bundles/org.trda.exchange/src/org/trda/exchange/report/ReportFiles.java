package org.trda.exchange.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.trda.core.text.InputException;

/** Keeps an export from replacing what it was made from. */
public final class ReportFiles {
    private ReportFiles() {}

    /** Sees through links, and through other spellings of one path. */
    public static void refuseSame(Path input, Path output) throws InputException {
        try {
            if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
                throw new InputException(output + ": This is the input, which would be lost. Write to another file.");
            }
        } catch (IOException e) {
            throw new InputException(output + ": cannot be written: " + e.getMessage(), e);
        }
    }
}
