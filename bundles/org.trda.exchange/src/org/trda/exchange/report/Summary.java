package org.trda.exchange.report;

import java.util.ArrayList;
import java.util.List;
import org.trda.core.text.Figures;
import org.trda.model.planning.PlanView;
import org.trda.model.planning.PlanView.ModuleRow;

/** The sentences that open a report. */
final class Summary {
    private static final double LEAST_TELLING_SHARE = 0.01;

    private Summary() {}

    /** What a reader must know before trusting any figure. */
    static List<String> cautions(Report report) {
        List<String> cautions = new ArrayList<>();
        if (report.plan().outOfDate()) {
            cautions.add(
                    "This plan is out of date: the model has changed since it was made. The figures show what its"
                            + " hours achieve with the inputs as they are now. Allocate test resources again for the best plan.");
        }
        cautions.addAll(report.plan().cautions());
        return cautions;
    }

    static List<String> details(Report report) {
        PlanView plan = report.plan();
        List<String> details = new ArrayList<>(plan.details());
        plan.modules().stream()
                .filter(ModuleRow::weakestLink)
                .forEach(module -> details.add(
                        "The weakest link is “" + module.name() + "”: making it perfect would " + gain(module) + "."));
        if (report.madeForReport()) {
            details.add("The plan was worked out for this report, and is not saved in the model.");
        }
        return details;
    }

    /** A system that nearly always fails would still do so, which a share of its failures cannot show. */
    private static String gain(ModuleRow module) {
        double share = module.effect().criticality();
        return share < LEAST_TELLING_SHARE
                ? "raise the reliability most"
                : "prevent " + Figures.percent(share) + " of the system's failures";
    }
}
