package org.trda.cli;

/** Options that are wrong in a way that only the command can tell. It ends in exit status 2. */
final class UsageException extends Exception {
    private static final long serialVersionUID = 1L;

    UsageException(String message) {
        super(message);
    }
}
