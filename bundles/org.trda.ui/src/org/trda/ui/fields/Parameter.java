package org.trda.ui.fields;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.osgi.util.NLS;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Numbers;
import org.trda.model.validation.Finding;
import org.trda.ui.editor.EditorSession;

/**
 * A value that users read and type, free of any widget: forms, tables and the Properties view all edit through it.
 *
 * @param unit empty where it has none
 * @param meaning a sentence for those who do not know the term
 * @param feature what the findings on this value name
 * @param choices the only texts allowed; empty where any may be typed
 */
public record Parameter<T extends EObject>(
        String label,
        String unit,
        String meaning,
        @Nullable EStructuralFeature feature,
        Function<T, String> reader,
        Parser<T> parser,
        List<String> choices) {

    /** Turns text into the change that stores it, without changing anything yet. */
    @FunctionalInterface
    public interface Parser<T> {
        Consumer<T> parse(String text) throws InputException;
    }

    /** An attribute that holds text or a number. Empty text clears an optional number. */
    public static <T extends EObject> Parameter<T> of(EAttribute attribute, String label, String unit, String meaning) {
        return custom(label, unit, meaning, attribute, owner -> format(owner.eGet(attribute)), text -> {
            Object value = parse(attribute, text);
            return owner -> set(owner, attribute, value);
        });
    }

    /** @param labels the label of each value, in the order to offer them */
    public static <T extends EObject> Parameter<T> choice(
            EAttribute attribute, String label, String meaning, Map<?, String> labels) {
        Function<T, String> reader = owner -> {
            Object value = owner.eGet(attribute);
            return labels.getOrDefault(value, String.valueOf(value));
        };
        Parser<T> parser = text -> {
            for (Map.Entry<?, String> entry : labels.entrySet()) {
                if (entry.getValue().equalsIgnoreCase(text.strip())
                        || String.valueOf(entry.getKey()).equalsIgnoreCase(text.strip())) {
                    return owner -> set(owner, attribute, entry.getKey());
                }
            }
            throw new InputException(NLS.bind(Messages.notAChoice, text, String.join(", ", labels.values())));
        };
        return new Parameter<>(label, "", meaning, attribute, reader, parser, List.copyOf(labels.values()));
    }

    public static <T extends EObject> Parameter<T> custom(
            String label,
            String unit,
            String meaning,
            @Nullable EStructuralFeature feature,
            Function<T, String> reader,
            Parser<T> parser) {
        return new Parameter<>(label, unit, meaning, feature, reader, parser, List.of());
    }

    /** The same, with a step that wraps each change: it gets the owner and the change to make. */
    public Parameter<T> around(BiConsumer<T, Runnable> step) {
        Parser<T> wrapped = text -> {
            Consumer<T> change = parser.parse(text);
            return owner -> step.accept(owner, () -> change.accept(owner));
        };
        return new Parameter<>(label, unit, meaning, feature, reader, wrapped, choices);
    }

    public String read(T owner) {
        return reader.apply(owner);
    }

    /** The text that all the owners have; empty if they differ. */
    public Optional<String> shared(List<? extends T> owners) {
        String first = owners.isEmpty() ? "" : read(owners.getFirst());
        return owners.stream().allMatch(owner -> read(owner).equals(first)) ? Optional.of(first) : Optional.empty();
    }

    /** Stores a text on each owner as one undoable step. */
    public void write(EditorSession session, List<? extends T> owners, String text) throws InputException {
        Consumer<T> change = parser.parse(text);
        // What is shown may be rounded, and typing it again must not disturb the exact value.
        session.edit(
                NLS.bind(Messages.change, label),
                () -> owners.stream()
                        .filter(owner -> !read(owner).equals(text.strip()))
                        .forEach(change));
    }

    /** Whether the value is words rather than a number. */
    public boolean isText() {
        return !choices.isEmpty()
                || feature instanceof EAttribute attribute
                        && attribute.getEType().getInstanceClass() == String.class;
    }

    /** The gravest finding on this value. */
    public Optional<Finding> finding(EditorSession session, T owner) {
        return session.findings(owner).stream()
                .filter(finding -> finding.feature() == feature)
                .findFirst();
    }

    private static void set(EObject owner, EAttribute attribute, @Nullable Object value) {
        if (!Objects.equals(owner.eGet(attribute), value)) {
            owner.eSet(attribute, value);
        }
    }

    private static String format(@Nullable Object value) {
        if (value instanceof Double number) {
            // Ten digits keep whatever was typed, and hide the noise of a value that was worked out.
            return Math.abs(1 - number) < 1e-6 ? Figures.exact(number) : Figures.significant(number, 10);
        }
        return value == null ? "" : value.toString();
    }

    private static @Nullable Object parse(EAttribute attribute, String text) throws InputException {
        Class<?> type = attribute.getEType().getInstanceClass();
        if (type == String.class) {
            return words(text);
        }
        if (text.isBlank() && !type.isPrimitive()) {
            return null;
        }
        if (type == double.class || type == Double.class) {
            return Numbers.parse(text);
        }
        long whole = Numbers.parseWhole(text);
        if (type == long.class || type == Long.class) {
            return whole;
        }
        if (whole != (int) whole) {
            throw new InputException(NLS.bind(Messages.tooLarge, text));
        }
        return (int) whole;
    }

    /** Refuses what a model file cannot hold. */
    private static String words(String text) throws InputException {
        if (text.chars().anyMatch(letter -> letter < ' ' && "\t\r\n".indexOf(letter) < 0 || letter >= 0xfffe)) {
            throw new InputException(Messages.notText);
        }
        return text.strip();
    }
}
