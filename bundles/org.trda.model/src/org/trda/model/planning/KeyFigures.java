package org.trda.model.planning;

import java.util.ArrayList;
import java.util.List;
import org.trda.core.estimation.Forecast;
import org.trda.core.estimation.Prediction;
import org.trda.core.problem.Goal;
import org.trda.core.text.Figures;
import org.trda.model.planning.PlanView.Split;

/** The few figures that head the Plan page and the report. */
public final class KeyFigures {

    /**
     * A figure in large print.
     *
     * @param remark a few words under it
     * @param meaning a sentence for those who do not know the label
     * @param warning whether it breaks a limit, or falls short of what was asked
     */
    public record Tile(String label, String text, String remark, String meaning, boolean warning) {}

    private final PlanView plan;
    private final Headline headline;

    private KeyFigures(PlanView plan) {
        this.plan = plan;
        headline = new Headline(plan);
    }

    /** At most five, the main one first. */
    public static List<Tile> of(PlanView plan) {
        KeyFigures figures = new KeyFigures(plan);
        List<Tile> tiles = new ArrayList<>(figures.results());
        plan.forecast().chanceOfTarget().ifPresent(chance -> tiles.add(1, figures.chance(chance)));
        tiles.add(figures.hours());
        if (plan.hasCosts()) {
            tiles.add(figures.cost());
        }
        return tiles;
    }

    private List<Tile> results() {
        if (!plan.basis().scaled()) {
            Split bySize = plan.splits().getLast();
            return List.of(
                    new Tile(
                            "Faults found",
                            Figures.percent(plan.faults().shareFound()),
                            "of those in the code",
                            "The share of the faults that this plan is expected to find.",
                            false),
                    new Tile(
                            bySize.label(),
                            Figures.percent(bySize.faults().shareFound()),
                            "for comparison",
                            "The share that the same hours would find, dealt in proportion to size.",
                            false));
        }
        Tile left = faults(
                "Faults left",
                plan.forecast().faultsLeft(),
                plan.faults().left(),
                "The faults to expect after the last phase, which users may meet.");
        if (!headline.leadsWithReliability()) {
            return List.of(
                    left,
                    faults(
                            "Faults to find",
                            plan.forecast().faultsFound(),
                            plan.faults().found(),
                            "The faults that the open phases are expected to find."));
        }
        String mission = Figures.count(plan.problem().missionTime(), "hour");
        return List.of(
                new Tile(
                        "Reliability to expect",
                        headline.reliability(),
                        headline.isCertain() ? "over " + mission + " of use" : headline.reliabilityRange(),
                        "The chance that the system runs for " + mission + " without a failure, after the last phase.",
                        false),
                left);
    }

    /** The tables have another figure for the same thing, so its meaning names that too. */
    private Tile faults(String label, Prediction faults, double inTables, String meaning) {
        String text = faults.median() > 0 && faults.median() < 0.1 ? "< 0.1" : Headline.faults(faults.median());
        String range = faults.low() == faults.high() ? "expected" : Headline.range(faults);
        String other = Figure.amount(inTables).text() + " " + plan.basis().sense();
        return new Tile(
                label, text, range, meaning + " More are as likely as fewer. The tables give " + other + ".", false);
    }

    private Tile chance(double chance) {
        String remark = "to reach " + Figures.exact(plan.problem().goal().target());
        return new Tile(
                "Chance of the target",
                Forecast.chanceText(chance),
                remark
                        + plan.dates()
                                .flatMap(PlanDates::likelyDay)
                                .map(day -> "; likely by " + day)
                                .orElse(""),
                "The chance that the true reliability reaches the target by the end of the plan.",
                chance < 0.5 || plan.shortfall().isPresent());
    }

    private Tile hours() {
        String budget = plan.hoursLeft() < -0.005
                ? Figures.hours(-plan.hoursLeft()) + " over the budget"
                : "of a budget of " + Figures.hours(plan.budget());
        if (plan.sharesHours()) {
            return new Tile(
                    "Elapsed hours",
                    Figures.hours(plan.hours()),
                    Figures.count(plan.personHours(), "person-hour"),
                    "The test hours of all phases, " + budget
                            + ". Redundant modules are tested side by side, so people work more hours than elapse.",
                    plan.hoursLeft() < -0.005);
        }
        return new Tile(
                "Test hours",
                Figures.hours(plan.hours()),
                budget,
                "The test hours of all phases.",
                plan.hoursLeft() < -0.005);
    }

    private Tile cost() {
        Goal goal = plan.problem().goal();
        return new Tile(
                "Cost",
                Figures.cost(plan.cost()),
                goal.hasCostCap() ? "with a cap of " + Figures.cost(goal.costCap()) : "with no cap",
                "The cost at the end of the plan.",
                plan.cost() > goal.costCap());
    }
}
