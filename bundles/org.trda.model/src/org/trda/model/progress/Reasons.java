package org.trda.model.progress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trda.core.estimation.Prediction;
import org.trda.core.growth.Growth;
import org.trda.core.text.Figures;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;

/**
 * Why a module's hours changed after a phase. Each sentence states a fact that has been checked. A verdict is given only
 * where the module's own results, its estimate and its hours all point the same way.
 */
final class Reasons {
    /** An estimate that moves by less than this factor is not worth a word. */
    private static final double NOTABLE = 1.15;

    private static final double ALMOST_NONE = 0.01;

    private final int phase;
    private final Estimation was;
    private final Estimation is;
    private final long hoursGained;
    private final long hoursLost;

    /** @param shifts the change in each module's open hours */
    Reasons(SystemModel model, int phase, long[] shifts) {
        this.phase = phase;
        was = Estimation.before(model, phase);
        is = Estimation.of(model);
        hoursGained = Arrays.stream(shifts).filter(shift -> shift > 0).sum();
        hoursLost = -Arrays.stream(shifts).filter(shift -> shift < 0).sum();
    }

    String of(SoftwareModule module, long before, long now) {
        int direction = Long.signum(now - before);
        double hours = Estimates.hoursInPhase(module, phase);
        double end = is.evidence(module).now();
        long failures = Estimates.failuresInPhase(module, phase);
        double expected = was.posterior(module).expectedBetween(Math.max(0, end - hours), end);
        double added = module.getNewFaults().stream()
                .filter(entry -> entry.getPhase() >= phase)
                .mapToDouble(entry -> entry.getFaults())
                .sum();
        List<String> sentences = new ArrayList<>();
        sentences.add(hours == 0 ? untested(module) : results(module, hours, failures, expected));
        if (added > 0) {
            sentences.add("New code is expected to have added " + amount(added, "fault") + ".");
        }
        Optional<String> estimate = estimate(module, end + before, direction);
        if (estimate.isPresent()) {
            int surprise = surprise(failures, expected);
            boolean ownCause = surprise == direction || direction > 0 && added > 0 && surprise == 0;
            boolean noOwnCause = surprise == 0 && added == 0;
            sentences.add((noOwnCause ? "Allowing for all modules' results and for what is still unknown, the" : "The")
                    + estimate.get());
            if (ownCause && (direction > 0 || added == 0)) {
                sentences.add("It needs " + (direction > 0 ? "more" : "less") + " testing than was thought.");
            }
        } else {
            rate(module, end, direction).ifPresent(sentences::add);
            sentences.add(otherCause(module, now, direction));
        }
        return String.join(" ", sentences);
    }

    private String untested(SoftwareModule module) {
        long planned = Recording.plannedHours(module, phase);
        return planned > 0
                ? "Its " + Figures.count(planned, "hour") + " in phase " + phase + " went unused."
                : "Not tested in phase " + phase + ".";
    }

    private String results(SoftwareModule module, double hours, long failures, double expected) {
        long planned = Recording.plannedHours(module, phase);
        String count = expected < ALMOST_NONE ? "none" : Prediction.rounded(expected);
        return Figures.count(failures, "failure") + " in " + Figures.count(hours, "hour")
                + (Math.abs(hours - planned) > 0.1 * planned ? " (" + Figures.hours(planned) + " planned)" : "")
                + ", where " + count + (count.equals("1") ? " was" : " were") + " expected.";
    }

    /** 1 or −1 where a count is further above or below its mean than a standard deviation, and than a notable share. */
    private static int surprise(long failures, double expected) {
        double margin = Math.max(Math.max(1, Math.sqrt(expected)), (NOTABLE - 1) * expected);
        return Math.abs(failures - expected) > margin ? (int) Math.signum(failures - expected) : 0;
    }

    /** How the estimate for the end of the old plan moved, if it moved the way that the hours did. */
    private Optional<String> estimate(SoftwareModule module, double oldEnd, int direction) {
        Growth earlier = was.planningCurve(module);
        Growth later = is.planningCurve(module);
        double leftBefore = earlier.faultsLeft(oldEnd);
        double leftNow = later.faultsLeft(oldEnd);
        double rise = later.logReliability(oldEnd, 1) / earlier.logReliability(oldEnd, 1);
        if (!(Math.pow(leftNow / leftBefore, direction) > NOTABLE && Math.pow(rise, direction) > 1)) {
            return Optional.empty();
        }
        if (leftNow < ALMOST_NONE) {
            return leftBefore < ALMOST_NONE
                    ? Optional.empty()
                    : Optional.of(" old plan would leave almost no faults in it, not " + Prediction.rounded(leftBefore)
                            + ".");
        }
        return Optional.of(" old plan would leave " + amount(leftNow, "fault") + " in it, "
                + (leftBefore < ALMOST_NONE
                        ? "where almost none were expected"
                        : "not " + Prediction.rounded(leftBefore))
                + ".");
    }

    /** How the estimate of today's failure rate moved, if it moved the way that the hours did. */
    private Optional<String> rate(SoftwareModule module, double hour, int direction) {
        double factor = is.planningCurve(module).logReliability(hour, 1)
                / was.planningCurve(module).logReliability(hour, 1);
        return Double.isFinite(factor) && factor > 0 && Math.pow(factor, direction) > NOTABLE
                ? Optional.of(
                        "Its failure rate is now put at " + Prediction.rounded(factor) + " times what was thought.")
                : Optional.empty();
    }

    private String otherCause(SoftwareModule module, long now, int direction) {
        if (module.getPins().stream().anyMatch(pin -> pin.getPhase() > phase)) {
            return "Some of its hours are pinned.";
        }
        Long most = module.getMaxHours();
        double total = now + is.evidence(module).now() - Estimates.hoursBeforePlan(module);
        if (most != null && total > most - 1) {
            return "It has all the hours that its limit allows.";
        }
        if (module.getMinHours() > 0 && Math.abs(total - module.getMinHours()) < 1) {
            return "It has the least hours that its limit allows.";
        }
        if (direction > 0 && is.showsNoGrowth(module)) {
            return "It shows no growth yet.";
        }
        if (direction > 0 && is.evidence(module).log().end() == 0) {
            return "These hours will put its estimate to a first test.";
        }
        long net = direction * (hoursGained - hoursLost);
        if (net > (direction > 0 ? hoursLost : hoursGained)) {
            return "All modules together have " + Figures.hours(net) + (direction > 0 ? " more" : " fewer")
                    + (net == 1 ? " hour" : " hours") + " in the open phases.";
        }
        return direction > 0 ? "It gets hours that other modules give up." : "Other modules get its hours.";
    }

    private static String amount(double value, String noun) {
        String text = Prediction.rounded(value);
        return text + " " + noun + (text.equals("1") ? "" : "s");
    }
}
