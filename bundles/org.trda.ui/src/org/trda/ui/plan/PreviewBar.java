package org.trda.ui.plan;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Composite;
import org.trda.model.planning.KeyFigures;
import org.trda.model.planning.PlanView;
import org.trda.ui.cards.Banner;
import org.trda.ui.cards.Parts;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Tone;

/** Says what a preview would change, with the buttons that adopt or discard it. */
final class PreviewBar {
    private final Previews previews;
    private final Banner offer;
    private final Banner refusal;

    PreviewBar(Composite parent, Previews previews, Runnable discard) {
        this.previews = previews;
        offer = new Banner(parent, Tone.ACCENT_FILL);
        Parts.button(offer.body(), Messages.adopt, previews::adopt).setFont(Fonts.BOLD.font());
        Parts.button(offer.body(), Messages.discard, discard);
        refusal = new Banner(parent, Tone.WARNING_FILL);
        Parts.button(refusal.body(), Messages.discard, discard);
    }

    void refresh(Optional<PlanView> current) {
        boolean busy = previews.isBusy();
        offer.say(
                busy
                        ? Messages.previewing
                        : previews.plan()
                                .map(plan -> compare(plan, current.orElse(plan)))
                                .orElse(""));
        refusal.say(busy ? "" : previews.problem());
    }

    /** The key figures, which the page may have scrolled away, each beside that of the model's own plan. */
    private static String compare(PlanView preview, PlanView current) {
        Map<String, String> now = new HashMap<>();
        KeyFigures.of(current).forEach(tile -> now.put(tile.label(), tile.text()));
        String figures = KeyFigures.of(preview).stream()
                .map(tile -> tile.label().toLowerCase(Locale.ROOT) + " "
                        + versus(tile.text(), now.getOrDefault(tile.label(), tile.text())))
                .collect(Collectors.joining(", "));
        return NLS.bind(Messages.preview, figures)
                + preview.shortfallSentence().map(" "::concat).orElse("");
    }

    private static String versus(String previewed, String current) {
        return previewed.equals(current) ? previewed : NLS.bind(Messages.versus, previewed, current);
    }
}
