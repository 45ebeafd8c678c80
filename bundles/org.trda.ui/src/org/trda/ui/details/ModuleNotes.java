package org.trda.ui.details;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.trda.core.growth.Growth;
import org.trda.core.text.Figures;
import org.trda.model.SoftwareModule;
import org.trda.model.editing.Models;
import org.trda.model.parameters.Descriptor;
import org.trda.model.parameters.ModuleParameters;
import org.trda.model.parameters.ValueType;
import org.trda.model.progress.Estimates;
import org.trda.model.progress.Estimation;
import org.trda.ui.explorer.ModuleFolders;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Tone;

/** What a module's two guesses do not say: where they come from, what updated them, and which folded values are set. */
final class ModuleNotes {
    private static final List<Descriptor<SoftwareModule>> FOLDED = ModuleParameters.SECTIONS.stream()
            .flatMap(section -> section.descriptors().stream())
            .filter(parameter -> parameter.type() != ValueType.TEXT && parameter != ModuleParameters.RATE)
            .toList();

    private final SoftwareModule untouched = Models.newModule("");
    private final Label reason;
    private final Link folder;
    private final Label observed;
    private final Link inUse;
    private Optional<SoftwareModule> module = Optional.empty();

    /** @param reveal goes to a parameter's field */
    ModuleNotes(Composite form, Consumer<Descriptor<SoftwareModule>> reveal) {
        reason = Paragraphs.plain(form, Tone.TEXT);
        folder = Paragraphs.linked(form, any -> module.ifPresent(ModuleFolders::open));
        observed = Paragraphs.plain(form, Tone.ACCENT);
        inUse = Paragraphs.linked(form, index -> reveal.accept(FOLDED.get(Integer.parseInt(index))));
        List.of(reason, folder, observed, inUse).forEach(note -> note.setFont(Fonts.SMALL.font()));
    }

    /** @param valid whether the module's parameters give a curve */
    void show(Optional<SoftwareModule> single, boolean valid) {
        module = single;
        Paragraphs.say(
                reason,
                single.map(SoftwareModule::getReason)
                        .filter(words -> !words.isEmpty())
                        .map(words -> NLS.bind(Messages.reason, words))
                        .orElse(""));
        // A link has no way to escape its own markup.
        Paragraphs.say(
                folder,
                single.filter(one -> one.getPath() != null)
                        .map(one -> NLS.bind(
                                Messages.folder,
                                one.getPath().replace("&", "&&").replace("<", "<\u200b")))
                        .orElse(""));
        Paragraphs.say(
                observed, single.filter(any -> valid).map(ModuleNotes::update).orElse(""));
        Paragraphs.say(inUse, single.map(this::valuesInUse).orElse(""));
    }

    private static String update(SoftwareModule module) {
        Growth now = Estimation.around(module).central(module);
        return now.equals(Estimates.prior(module))
                ? ""
                : NLS.bind(
                        Messages.observed, Figures.significant(now.a(), 3), Figures.significant(now.halfwayHours(), 3));
    }

    private String valuesInUse(SoftwareModule shown) {
        return FOLDED.stream()
                .filter(parameter -> !parameter.text(shown).equals(parameter.text(untouched)))
                .map(parameter -> "<a href=\"" + FOLDED.indexOf(parameter) + "\">" + parameter.label() + "</a>\u00a0"
                        + parameter.text(shown))
                .collect(Collectors.joining(" · "));
    }
}
