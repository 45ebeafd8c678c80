package org.trda.exchange.table;

import java.util.Optional;
import java.util.Set;
import org.trda.core.text.InputException;

/** Says which columns of a long table are needed, so that the others, such as descriptions, are never held. */
public interface ColumnChoice {
    ColumnChoice ALL = firstRows -> Optional.empty();

    /**
     * Asked once for each sheet that goes on past its first rows: a thousand, or fewer if they are very long. Those stay
     * whole, as does a later row that has nothing in the kept columns.
     *
     * @return the columns to keep, from 0; empty for all
     */
    Optional<Set<Integer>> keep(Sheet firstRows) throws InputException;
}
