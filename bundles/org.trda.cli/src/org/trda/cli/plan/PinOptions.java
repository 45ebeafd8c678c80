package org.trda.cli.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trda.cli.options.OptionValues;
import org.trda.cli.options.UsageException;
import org.trda.core.problem.Limits;
import org.trda.core.text.InputException;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.editing.Pins;
import picocli.CommandLine.Option;

/** The option that fixes cells of the plan. */
final class PinOptions {
    /** A module's name may itself hold a colon or an equals sign. */
    private static final Pattern PIN = Pattern.compile("(.+:.+)=([^=:]*)", Pattern.DOTALL);

    private static final int MOST_LISTED = 12;

    @Option(
            names = "--pin",
            paramLabel = "MODULE:PHASE=HOURS",
            description =
                    "Fix one cell of the plan; the phase by its number or name. Repeatable. =none frees a cell, and --pin none all.")
    private List<String> pins = new ArrayList<>();

    void applyTo(SystemModel model) throws UsageException, InputException {
        for (String pin : pins) {
            Matcher parts = PIN.matcher(pin);
            if (Overrides.NONE.equalsIgnoreCase(pin)) {
                Pins.clear(model);
            } else if (parts.matches()) {
                apply(model, pin, parts.group(1), parts.group(2).strip());
            } else {
                throw new UsageException("--pin must be MODULE:PHASE=HOURS, such as Login:2=40, but is '" + pin + "'.");
            }
        }
    }

    private static void apply(SystemModel model, String pin, String cell, String hoursText)
            throws UsageException, InputException {
        int colon = cell.lastIndexOf(':');
        SoftwareModule module = module(model, pin, cell.substring(0, colon).strip());
        int phase = phase(model, pin, cell.substring(colon + 1).strip());
        if (Overrides.NONE.equalsIgnoreCase(hoursText)) {
            Pins.remove(module, phase);
            return;
        }
        long hours = OptionValues.whole("--pin " + pin + ": The hours", hoursText, 0, Limits.HOURS);
        try {
            Pins.check(model, module, phase, hours);
        } catch (InputException clash) {
            throw new InputException(
                    "--pin " + pin + ": module \"" + module.getName() + "\": " + clash.getMessage(), clash);
        }
        Pins.set(module, phase, hours);
    }

    private static SoftwareModule module(SystemModel model, String pin, String name) throws UsageException {
        List<SoftwareModule> modules = Models.modules(model);
        List<SoftwareModule> alike = modules.stream()
                .filter(module -> module.getName().strip().equalsIgnoreCase(name))
                .toList();
        List<SoftwareModule> found = alike.size() > 1
                ? alike.stream()
                        .filter(module -> module.getName().strip().equals(name))
                        .toList()
                : alike;
        if (found.isEmpty()) {
            throw new UsageException("--pin " + pin + ": There is no module \"" + name + "\". The modules are "
                    + some(modules.stream().map(SoftwareModule::getName).toList()) + ".");
        }
        return found.getFirst();
    }

    private static int phase(SystemModel model, String pin, String text) throws UsageException {
        List<String> names = IntStream.range(0, model.getPhases().size())
                .mapToObj(index -> PhaseEdits.label(model, index))
                .toList();
        return IntStream.rangeClosed(1, names.size())
                .boxed()
                .filter(number -> text.equals(number.toString()))
                .findFirst()
                .or(() -> IntStream.rangeClosed(1, names.size())
                        .boxed()
                        .filter(number -> names.get(number - 1).equalsIgnoreCase(text))
                        .findFirst())
                .orElseThrow(() -> new UsageException(
                        "--pin " + pin + ": There is no phase \"" + text + "\". The phases are " + some(names) + "."));
    }

    private static String some(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(names.size(), MOST_LISTED)))
                + (names.size() > MOST_LISTED ? " and more" : "");
    }
}
