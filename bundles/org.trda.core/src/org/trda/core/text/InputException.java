package org.trda.core.text;

import java.util.List;

/** Input that cannot be used. Each problem is a line for the user that names the file, the place and the cause. */
public class InputException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String[] problems;

    public InputException(String problem) {
        this(List.of(problem));
    }

    public InputException(String problem, Throwable cause) {
        this(problem);
        initCause(cause);
    }

    public InputException(List<String> problems) {
        super(String.join("\n", problems));
        this.problems = problems.toArray(String[]::new);
    }

    public List<String> problems() {
        return List.of(problems);
    }

    @Override
    public String getMessage() {
        return String.join("\n", problems);
    }
}
