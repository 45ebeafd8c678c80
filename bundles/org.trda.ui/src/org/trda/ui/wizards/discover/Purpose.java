package org.trda.ui.wizards.discover;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.trda.core.text.InputException;
import org.trda.discovery.survey.Survey;
import org.trda.model.editing.LastRelease;

/** What a wizard adds to the page that reads the code. */
interface Purpose {
    List<SurveyView.Column> columns();

    /** A preview of what Finish would do. */
    List<List<String>> rows(Survey survey, Optional<LastRelease> release) throws InputException;

    /** The questions at the top, in a grid of one column. */
    default void createFields(Composite body, Runnable changed) {
        // An update asks nothing of its own.
    }

    /** Adds its options to a grid of three columns, and returns what makes them count. */
    default Runnable createOptions(Composite body) {
        return () -> {};
    }

    /** What the user has still to give. It throws for what is given wrongly. */
    default Optional<String> missing() throws InputException {
        return Optional.empty();
    }
}
