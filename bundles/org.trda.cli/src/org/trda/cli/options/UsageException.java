package org.trda.cli.options;

/** Options that are wrong in a way that only the command can tell. It ends in exit status 2. */
public final class UsageException extends Exception {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }
}
