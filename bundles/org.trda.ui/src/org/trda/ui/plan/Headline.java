package org.trda.ui.plan;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.trda.model.planning.KeyFigures;
import org.trda.model.planning.PlanView;
import org.trda.ui.cards.Banner;
import org.trda.ui.cards.Columns;
import org.trda.ui.cards.Parts;
import org.trda.ui.editor.Actions;
import org.trda.ui.fields.Clipboards;
import org.trda.ui.fields.Forms;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Tone;

/** The top of the page: the plan in one sentence, its proof, what to beware of, and its key figures. */
final class Headline {
    private static final int MOST_FIGURES = 5;

    private final Composite lead;
    private final Label sentence;
    private final Label proof;
    private final Link workHarder;
    private final Banner cautions;
    private final Composite tiles;
    private final List<KeyFigure> figures;
    private String words = "";

    /** @param harder asks for a plan with more effort */
    Headline(Composite parent, Runnable harder) {
        lead = Parts.box(parent, 1, 3);
        sentence = Parts.paragraph(lead, "", Tone.TEXT, Fonts.LEAD);
        Composite second = Parts.box(lead, 2, Parts.GAP);
        proof = Parts.paragraph(second, "", Tone.MUTED, Fonts.SMALL);
        workHarder = Parts.link(second, Messages.workHarder, harder);
        cautions = new Banner(parent, Tone.WARNING_FILL);
        tiles = Columns.in(parent, KeyFigure.WIDTH, MOST_FIGURES);
        figures =
                Stream.generate(() -> new KeyFigure(tiles)).limit(MOST_FIGURES).toList();
        for (Label label : List.of(sentence, proof)) {
            Actions.contextMenu(
                    label, menu -> menu.add(Actions.of(Messages.copySummary, () -> Clipboards.putText(words))));
        }
    }

    Control figures() {
        return tiles;
    }

    int height(int width) {
        return Stream.of(lead, cautions.body(), tiles)
                .filter(Control::getVisible)
                .mapToInt(part -> part.computeSize(Math.max(width, 1), SWT.DEFAULT).y + Parts.GAP)
                .sum();
    }

    void show(PlanView plan, boolean preview) {
        words = Stream.of(List.of(plan.summary()), plan.cautions(), plan.details())
                .flatMap(List::stream)
                .collect(Collectors.joining("\n"));
        Parts.say(sentence, preview ? NLS.bind(Messages.previewMark, plan.summary()) : plan.summary());
        Parts.tint(sentence, preview ? Tone.ACCENT : Tone.TEXT);
        Parts.say(proof, plan.boundSentence().orElse(""));
        Forms.setShown(workHarder, plan.couldProveMore());
        cautions.say(String.join("\n", plan.cautions()));
        List<KeyFigures.Tile> shown = KeyFigures.of(plan);
        for (int i = 0; i < figures.size(); i++) {
            if (i < shown.size()) {
                figures.get(i).show(shown.get(i), i == 0 ? Tone.ACCENT : Tone.TEXT);
            } else {
                figures.get(i).hide();
            }
        }
    }
}
