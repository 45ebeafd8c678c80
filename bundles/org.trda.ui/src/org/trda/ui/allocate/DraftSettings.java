package org.trda.ui.allocate;

import org.trda.core.text.InputException;

/** A page that holds settings which are not in the model yet. Allocating from it commits them, as it does typing. */
public interface DraftSettings {
    void commitDraft() throws InputException;
}
