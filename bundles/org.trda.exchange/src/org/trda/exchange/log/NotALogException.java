package org.trda.exchange.log;

import org.trda.core.text.InputException;

/** A sheet with no sign of being a failure log, which may be passed over where it comes among logs. */
final class NotALogException extends InputException {
    private static final long serialVersionUID = 1L;

    NotALogException(String problem) {
        super(problem);
    }
}
