package org.trda.ui.plan;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.trda.core.estimation.Forecast;
import org.trda.core.problem.Goal;
import org.trda.core.text.Figures;
import org.trda.model.planning.PlanView;
import org.trda.ui.cards.Banner;
import org.trda.ui.cards.Columns;
import org.trda.ui.cards.Parts;
import org.trda.ui.editor.Actions;
import org.trda.ui.fields.Clipboards;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Tone;

/** The top of the page: the plan in one sentence, its key figures, and how far they can be trusted. */
final class Headline {

    private final Label sentence;
    private final Banner shortfall;
    private final KeyFigure reliability;
    private final KeyFigure chance;
    private final KeyFigure hours;
    private final KeyFigure cost;
    private final KeyFigure evenSplit;
    private final Label trust;
    private String words = "";

    Headline(Composite parent) {

        sentence = Parts.paragraph(parent, "", Tone.TEXT, Fonts.LEAD);
        shortfall = new Banner(parent, Tone.WARNING_FILL);
        Composite figures = Columns.in(parent, KeyFigure.WIDTH, 5);
        reliability = new KeyFigure(figures, Messages.reliability, Messages.reliabilityMeaning);
        chance = new KeyFigure(figures, Messages.chance, Messages.chanceMeaning);
        hours = new KeyFigure(figures, Messages.hours, Messages.hoursMeaning);
        cost = new KeyFigure(figures, Messages.cost, Messages.costMeaning);
        evenSplit = new KeyFigure(figures, Messages.evenSplit, Messages.evenSplitMeaning);
        trust = Parts.paragraph(parent, "", Tone.MUTED, Fonts.SMALL);
        for (Label label : List.of(sentence, trust)) {
            Actions.contextMenu(
                    label, menu -> menu.add(Actions.of(Messages.copySummary, () -> Clipboards.putText(words))));
        }
    }

    void show(PlanView plan, boolean preview) {
        List<String> small = new ArrayList<>();
        small.add(NLS.bind(Messages.madeBy, plan.solver())
                + plan.boundSentence().map(" "::concat).orElse(""));
        small.add(plan.forecastSentence());
        small.addAll(plan.notes());
        words = plan.summary() + "\n" + String.join("\n", small);
        Parts.say(sentence, preview ? NLS.bind(Messages.previewMark, plan.summary()) : plan.summary());
        Parts.tint(sentence, preview ? Tone.ACCENT : Tone.TEXT);
        shortfall.say(plan.shortfallSentence().orElse(""));
        Parts.say(trust, String.join("\n", small));
        showFigures(plan);
    }

    private void showFigures(PlanView plan) {
        reliability.show(
                Figures.reliability(plan.logReliability()),
                NLS.bind(Messages.mission, Figures.hours(plan.problem().missionTime())),
                Tone.ACCENT);
        chance.hide();
        plan.forecast()
                .chanceOfTarget()
                .ifPresent(share -> chance.show(
                        Forecast.chanceText(share),
                        NLS.bind(Messages.ofTarget, Figures.exact(plan.target().orElse(0))),
                        Tone.TEXT));
        double left = plan.hoursLeft();
        hours.show(
                Figures.hours(plan.hours()),
                NLS.bind(
                        left < 0 ? Messages.hoursOver : Messages.hoursLeft,
                        Figures.hours(Math.abs(left)),
                        Figures.hours(plan.budget())),
                left < 0 ? Tone.WARNING : Tone.TEXT);
        cost.hide();
        if (plan.hasCosts()) {
            Goal goal = plan.problem().goal();
            cost.show(
                    Figures.cost(plan.cost()),
                    goal.hasCostCap() ? NLS.bind(Messages.capped, Figures.cost(goal.costCap())) : Messages.uncapped,
                    plan.cost() > goal.costCap() ? Tone.WARNING : Tone.TEXT);
        }
        evenSplit.show(Figures.reliability(plan.evenSplit().logReliability()), Messages.evenSplitRemark, Tone.MUTED);
    }
}
