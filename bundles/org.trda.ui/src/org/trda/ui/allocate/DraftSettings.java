package org.trda.ui.allocate;

import java.util.function.Consumer;
import org.trda.core.text.InputException;
import org.trda.model.SystemModel;

/** A page that holds settings which are not in the model yet. Allocating from it takes them in. */
public interface DraftSettings {
    /** The change that stores them. */
    Consumer<SystemModel> draft() throws InputException;
}
