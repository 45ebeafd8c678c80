package org.trda.exchange.log.columns;

import java.util.List;
import org.trda.core.text.InputException;

/** A sheet with no sign of being a failure log, which may be passed over where it comes among logs. */
public final class NotALogException extends InputException {
    private static final long serialVersionUID = 1L;

    NotALogException(List<String> problems) {
        super(problems);
    }
}
