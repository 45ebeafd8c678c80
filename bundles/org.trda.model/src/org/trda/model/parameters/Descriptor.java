package org.trda.model.parameters;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;

/**
 * All that is known of one value that users give: where it is kept, what it is called, what it may be, and how it is
 * coupled to others. Only this package builds descriptors, so to everyone else they are immutable.
 *
 * @param <T> what holds the value: the system, a phase, a group or a module
 */
public final class Descriptor<T extends EObject> {

    private final EStructuralFeature feature;
    private final Class<?> valueClass;
    private final boolean stored;
    private final String label;
    private final String unit;
    private final String help;
    private final Function<T, @Nullable Object> getter;
    private final BiConsumer<T, @Nullable Object> setter;
    private final Map<Object, String> choices = new LinkedHashMap<>();
    private String subject;
    private List<String> names = List.of();
    private int digits = 10;
    private Function<T, Bounds> bounds = owner -> Bounds.ANY;
    private @Nullable BiFunction<T, Double, String> ownRefusal;
    private Function<T, String> rule = owner -> "";
    private BiConsumer<T, Runnable> coupling = (owner, change) -> change.run();

    /** A value that an attribute holds. */
    Descriptor(EAttribute attribute, String label, String unit, String help) {
        this(
                attribute,
                attribute.getEType().getInstanceClass(),
                true,
                List.of(label, unit, help),
                owner -> owner.eGet(attribute),
                (owner, value) -> owner.eSet(attribute, value));
    }

    private Descriptor(
            EStructuralFeature feature,
            Class<?> valueClass,
            boolean stored,
            List<String> words,
            Function<T, @Nullable Object> getter,
            BiConsumer<T, @Nullable Object> setter) {
        this.feature = feature;
        this.valueClass = valueClass;
        this.stored = stored;
        label = words.get(0);
        unit = words.get(1);
        help = words.get(2);
        subject = label;
        this.getter = getter;
        this.setter = setter;
    }

    /** A number that is another way to give what a feature holds. */
    static <T extends EObject> Descriptor<T> derived(
            EStructuralFeature feature,
            Class<?> primitive,
            List<String> labelUnitAndHelp,
            Function<T, @Nullable Object> getter,
            BiConsumer<T, Number> setter) {
        return new Descriptor<>(feature, primitive, false, labelUnitAndHelp, getter, (owner, value) -> {
            if (value instanceof Number number) {
                setter.accept(owner, number);
            }
        });
    }

    /** A list of words, which is typed and shown as one text with commas. */
    static <T extends EObject> Descriptor<T> listed(
            EAttribute attribute, List<String> labelUnitAndHelp, Function<T, List<String>> list) {
        return new Descriptor<>(
                attribute,
                String.class,
                true,
                labelUnitAndHelp,
                owner -> String.join(", ", list.apply(owner)),
                (owner, text) -> {
                    list.apply(owner).clear();
                    Arrays.stream(String.valueOf(text).split("[,;\\s]+"))
                            .filter(word -> !word.isEmpty())
                            .forEach(list.apply(owner)::add);
                });
    }

    Descriptor<T> called(String inMessages) {
        subject = inMessages;
        return this;
    }

    Descriptor<T> inTables(String commaSeparated) {
        names = List.of(commaSeparated.split(", "));
        return this;
    }

    Descriptor<T> shownTo(int significantDigits) {
        digits = significantDigits;
        return this;
    }

    Descriptor<T> within(Bounds fixed) {
        return within(owner -> fixed);
    }

    Descriptor<T> within(Function<T, Bounds> varying) {
        bounds = varying;
        return this;
    }

    /** @param refusal words a number out of bounds, where naming the bound would not explain it */
    Descriptor<T> refusing(BiFunction<T, Double, String> refusal) {
        ownRefusal = refusal;
        return this;
    }

    Descriptor<T> choice(Object value, String valueLabel) {
        choices.put(value, valueLabel);
        return this;
    }

    <V> Descriptor<T> choices(List<V> values, Function<V, Object> value, Function<V, String> valueLabel) {
        values.forEach(one -> choice(value.apply(one), valueLabel.apply(one)));
        return this;
    }

    /** @param conflict says how the value clashes with others; empty if it does not */
    Descriptor<T> rule(Function<T, String> conflict) {
        rule = conflict;
        return this;
    }

    /** @param step wraps each change, to keep other values in step: it gets the owner and the change to make */
    Descriptor<T> coupled(BiConsumer<T, Runnable> step) {
        coupling = step;
        return this;
    }

    /** What findings on this value name. */
    public EStructuralFeature feature() {
        return feature;
    }

    /** Whether the feature holds the value as it stands, rather than one that follows from it. */
    public boolean isStored() {
        return stored;
    }

    public String label() {
        return label;
    }

    /** Empty where it has none. */
    public String unit() {
        return unit;
    }

    /** A sentence for those who do not know the term; may be empty. */
    public String help() {
        return help;
    }

    /** Its headings in tables. The first is written; all are read. */
    public List<String> names() {
        return names;
    }

    public ValueType type() {
        return choices.isEmpty() ? ValueType.of(valueClass) : ValueType.CHOICE;
    }

    /** The label of each value allowed, in the order to offer them; empty where any may be typed. */
    public Map<Object, String> choices() {
        return Collections.unmodifiableMap(choices);
    }

    public @Nullable Object get(T owner) {
        return getter.apply(owner);
    }

    /** Whether the value is that of a new element, so that a form may keep it folded away. */
    public boolean isDefault(T owner) {
        return !owner.eIsSet(feature);
    }

    /** The value as a field shows it; empty where there is none. */
    public String text(T owner) {
        Object value = get(owner);
        if (value instanceof Double number) {
            // Ten digits keep whatever was typed, and hide the noise of a value that was worked out.
            return stored && Math.abs(1 - number) < 1e-6 ? Figures.exact(number) : Figures.significant(number, digits);
        }
        return value == null ? "" : choices.getOrDefault(value, value.toString());
    }

    /** The value that a text gives. Empty text clears an optional value. A choice is given by its label or its id. */
    public @Nullable Object parse(String text, ValueType.Syntax<Double> decimals, ValueType.Syntax<Long> wholes)
            throws InputException {
        boolean cleared = text.isBlank() && !valueClass.isPrimitive();
        return switch (type()) {
            case TEXT -> ValueType.words(text);
            case CHOICE -> ValueType.choice(text, choices);
            case DECIMAL -> cleared ? null : decimals.read(text);
            case WHOLE -> cleared ? null : ValueType.whole(text, wholes.read(text), valueClass);
        };
    }

    /** Throws for a value out of bounds. One that is not {@link #isStored} must pass, since no finding would name it. */
    public void require(T owner, @Nullable Object value) throws InputException {
        Optional<String> refusal = refusal(owner, value);
        if (refusal.isPresent()) {
            throw new InputException(refusal.get());
        }
    }

    /** Changes the value, and those that are coupled to it. */
    public void set(T owner, @Nullable Object value) {
        if (!stored || !Objects.equals(get(owner), value)) {
            coupling.accept(owner, () -> setter.accept(owner, value));
        }
    }

    /** Changes this value alone. Setting the same value again would count as an edit, so it is left. */
    public void store(T owner, @Nullable Object value) {
        if (!Objects.equals(get(owner), value)) {
            setter.accept(owner, value);
        }
    }

    /** What is wrong with the owner's value. */
    public Optional<String> problem(T owner) {
        return refusal(owner, get(owner))
                .or(() -> Optional.of(rule.apply(owner)).filter(text -> !text.isEmpty()));
    }

    boolean isWithinBounds(T owner) {
        return refusal(owner, get(owner)).isEmpty();
    }

    private Optional<String> refusal(T owner, @Nullable Object value) {
        if (value instanceof Number number) {
            double given = number.doubleValue();
            BiFunction<T, Double, String> own = ownRefusal;
            return bounds.apply(owner)
                    .wanted(given)
                    .map(wanted -> own == null
                            ? subject + " must be " + wanted + ", but is " + Figures.exact(given) + "."
                            : own.apply(owner, given));
        }
        if (choices.isEmpty() || choices.containsKey(value)) {
            return Optional.empty();
        }
        return Optional.of(subject + " \"" + value + "\" is not one of "
                + choices.keySet().stream().map(String::valueOf).collect(Collectors.joining(", ")) + ".");
    }

    @Override
    public String toString() {
        return label;
    }
}
