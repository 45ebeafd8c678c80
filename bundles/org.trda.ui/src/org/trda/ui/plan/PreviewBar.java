package org.trda.ui.plan;

import java.util.Optional;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Composite;
import org.trda.core.text.Figures;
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

    private static String compare(PlanView preview, PlanView current) {
        String reliability =
                versus(Figures.reliability(preview.logReliability()), Figures.reliability(current.logReliability()));
        String hours = versus(Figures.hours(preview.hours()), Figures.hours(current.hours()));
        String figures = preview.hasCosts()
                ? NLS.bind(
                        Messages.previewWithCost,
                        reliability,
                        hours,
                        versus(Figures.cost(preview.cost()), Figures.cost(current.cost())))
                : NLS.bind(Messages.preview, reliability, hours);
        return figures + preview.shortfallSentence().map(" "::concat).orElse("");
    }

    private static String versus(String previewed, String current) {
        return previewed.equals(current) ? previewed : NLS.bind(Messages.versus, previewed, current);
    }
}
