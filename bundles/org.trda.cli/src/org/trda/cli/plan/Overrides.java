package org.trda.cli.plan;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.cli.options.OptionValues;
import org.trda.cli.options.UsageException;
import org.trda.model.SystemModel;
import org.trda.model.parameters.Descriptor;
import org.trda.model.parameters.ValueType;

/** Gives a model the values of options. The descriptors judge them, and a fault is blamed on the option that gave it. */
final class Overrides {
    static final String NONE = "none";

    private final SystemModel model;
    private final Map<Descriptor<SystemModel>, String> options = new LinkedHashMap<>();

    Overrides(SystemModel model) {
        this.model = model;
    }

    /** Does nothing where the option is not given. A choice goes by its word in the model's file. */
    void set(String option, Descriptor<SystemModel> setting, @Nullable String text) throws UsageException {
        if (text != null) {
            setting.set(model, value(option, setting, text));
            options.put(setting, option);
        }
    }

    /** For a setting that "none" clears. */
    void setOptional(String option, Descriptor<SystemModel> setting, @Nullable String text) throws UsageException {
        if (NONE.equalsIgnoreCase(text)) {
            setting.set(model, setting.type() == ValueType.TEXT ? "" : null);
        } else {
            set(option, setting, text);
        }
    }

    void check() throws UsageException {
        for (Map.Entry<Descriptor<SystemModel>, String> given : options.entrySet()) {
            Optional<String> problem = given.getKey().problem(model);
            if (problem.isPresent()) {
                throw new UsageException(given.getValue() + ": " + problem.get());
            }
        }
    }

    private static Object value(String option, Descriptor<SystemModel> setting, String text) throws UsageException {
        return switch (setting.type()) {
            case TEXT -> text.strip();
            case DECIMAL -> Double.valueOf(OptionValues.decimal(option, text));
            case WHOLE -> Integer.valueOf((int) OptionValues.whole(option, text, 0, Integer.MAX_VALUE));
            case CHOICE -> choice(option, setting.choices().keySet(), text);
        };
    }

    private static Object choice(String option, Set<Object> choices, String text) throws UsageException {
        return choices.stream()
                .filter(choice -> word(choice).equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> new UsageException(option + " must be one of "
                        + choices.stream().map(Overrides::word).toList() + ", but is '" + text + "'."));
    }

    private static String word(Object choice) {
        if (choice instanceof Boolean flag) {
            return flag ? "on" : "off";
        }
        return choice.toString();
    }
}
