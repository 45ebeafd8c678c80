package org.trda.core.solver;

/** The limits contradict each other. The message says which, and what would resolve it. */
public final class NoPlanException extends Exception {
    private static final long serialVersionUID = 1L;

    public NoPlanException(String message) {
        super(message);
    }
}
