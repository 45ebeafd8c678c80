package org.trda.ui.fields;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.osgi.util.NLS;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Numbers;
import org.trda.model.parameters.Descriptor;
import org.trda.ui.editor.EditorSession;

/** Parameters as the text that users read and type, free of any widget. */
public final class TypedValues {
    private TypedValues() {}

    /** The text that all the owners have; empty if they differ. */
    public static <T extends EObject> Optional<String> shared(Descriptor<T> parameter, List<? extends T> owners) {
        String first = owners.isEmpty() ? "" : text(parameter, owners.getFirst());
        return owners.stream().allMatch(owner -> text(parameter, owner).equals(first))
                ? Optional.of(first)
                : Optional.empty();
    }

    /** Stores a text on each owner as one undoable step. */
    public static <T extends EObject> void write(
            EditorSession session, Descriptor<T> parameter, List<? extends T> owners, String text)
            throws InputException {
        session.tryEdit(NLS.bind(Messages.change, parameter.label()), () -> {
            for (T owner : owners) {
                // What is shown may be rounded, and typing it again must not disturb the exact value.
                if (!text(parameter, owner).equals(text.strip())) {
                    set(parameter, owner, text);
                }
            }
        });
    }

    /** A value out of bounds is stored, and becomes a finding, unless the model has no place for it. */
    public static <T extends EObject> void set(Descriptor<T> parameter, T owner, String text) throws InputException {
        Object value = parameter.parse(text, Numbers::parse, Numbers::parseWhole);
        if (!parameter.isStored()) {
            parameter.require(owner, value);
        }
        parameter.set(owner, value);
    }

    /** A total that is worked out, such as the budget, reads as totals do elsewhere. */
    private static <T extends EObject> String text(Descriptor<T> parameter, T owner) {
        return !parameter.isStored() && parameter.get(owner) instanceof Long total
                ? Figures.hours(total)
                : parameter.text(owner);
    }
}
