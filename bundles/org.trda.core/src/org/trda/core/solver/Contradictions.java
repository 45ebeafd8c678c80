package org.trda.core.solver;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.PhaseLimits;
import org.trda.core.problem.Phases;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.core.text.Figures;

/** Names the windows and pins that no plan can keep, and what would resolve them. */
final class Contradictions {
    /** More modules than this are counted, not named. */
    private static final int MOST_NAMES = 4;

    private final Problem problem;
    private final long[] least;

    /** @param least each module's least hours, its pins included */
    Contradictions(Problem problem, long[] least) {
        this.problem = problem;
        this.least = least;
    }

    /** Checks each module by itself, and then the pins of each phase. */
    void checkPinsAndWindows() throws NoPlanException {
        for (int i = 0; i < least.length; i++) {
            checkPins(problem.modules().get(i));
            checkWindow(problem.modules().get(i), least[i]);
        }
        Plan pins = problem.pins();
        long pinned = 0;
        for (int last = 0; last < problem.phaseCount(); last++) {
            int first = problem.carryOver() ? 0 : last;
            pinned = (problem.carryOver() ? pinned : 0) + time(pins.phase(last));
            if (pinned > hours(first, last)) {
                int until = last;
                throw new NoPlanException("The pins of " + names(i -> pinnedIn(i, first, until) > 0) + " take "
                        + excess(pinned, first, last) + ". Lower a pin, or " + moreHours(first, last) + ".");
            }
        }
    }

    private void checkPins(ModuleSpec module) throws NoPlanException {
        PhaseLimits limits = module.phases();
        for (Map.Entry<Integer, Long> pin : limits.pins().entrySet()) {
            int phase = pin.getKey();
            if (pin.getValue() > 0 && !limits.isInWindow(phase)) {
                String end = phase < limits.first() ? "first" : "last";
                throw new NoPlanException(subject(module) + " is pinned to " + Figures.count(pin.getValue(), "hour")
                        + " in " + quoted(phase) + ", which is " + (phase < limits.first() ? "before" : "after")
                        + " its " + end + " phase. Remove the pin, or change its " + end + " phase.");
            }
        }
        if (limits.pinnedTotal() > module.maxHours()) {
            throw new NoPlanException(subject(module) + " is pinned to " + Figures.count(limits.pinnedTotal(), "hour")
                    + ", but may have at most " + Figures.hours(module.maxHours())
                    + ". Lower a pin, or raise its most hours.");
        }
    }

    private void checkWindow(ModuleSpec module, long needed) throws NoPlanException {
        PhaseLimits limits = module.phases();
        if (needed > limits.pinnedTotal() && needed <= module.maxHours() && limits.lastFree(problem.phaseCount()) < 0) {
            String needs =
                    subject(module) + " needs " + Figures.count(needed, "hour") + " to meet its lower limits, but ";
            throw new NoPlanException(
                    limits.pins().isEmpty()
                            ? needs + "cannot be tested in any open phase. Lower those limits, or change its first or"
                                    + " last phase."
                            : needs + "all its phases are pinned, to " + Figures.count(limits.pinnedTotal(), "hour")
                                    + " in all. Raise or remove a pin, or lower those limits.");
        }
    }

    /** For least hours that fit the budget and not the phases: names the shortest run of phases that is overfull. */
    NoPlanException overfull() {
        int phases = problem.phaseCount();
        int[] firstFree = problem.modules().stream()
                .mapToInt(module -> IntStream.range(0, phases)
                        .filter(module.phases()::isFree)
                        .findFirst()
                        .orElse(0))
                .toArray();
        for (int last = 0; last < phases; last++) {
            for (int first = problem.carryOver() ? 0 : last; first >= 0; first--) {
                long[] due = due(first, last, firstFree);
                if (time(due) > hours(first, last)) {
                    return new NoPlanException("The least hours" + (problem.hasPins() ? " and pins" : "") + " of "
                            + names(i -> due[i] > 0) + " take " + excess(time(due), first, last)
                            + ", and cannot move to another phase. Lower those limits, let these modules be tested"
                            + " in more phases, or " + moreHours(first, last) + ".");
                }
            }
        }
        return new NoPlanException("No way was found to fit the least hours around the first and last phases"
                + (problem.hasPins() ? " and pins" : "") + " of "
                + names(i -> least[i] > 0 && problem.modules().get(i).phases().restricts(phases))
                + ". Lower the least hours, loosen those limits, or give the phases more hours.");
    }

    /** The hours that each module must have in this run of phases. */
    private long[] due(int first, int last, int[] firstFree) {
        long[] due = new long[least.length];
        for (int i = 0; i < due.length; i++) {
            PhaseLimits limits = problem.modules().get(i).phases();
            boolean confined = firstFree[i] >= first && limits.lastFree(problem.phaseCount()) <= last;
            due[i] = pinnedIn(i, first, last) + (confined ? least[i] - limits.pinnedTotal() : 0);
        }
        return due;
    }

    private long pinnedIn(int module, int first, int last) {
        return problem.modules().get(module).phases().pins().entrySet().stream()
                .filter(pin -> first <= pin.getKey() && pin.getKey() <= last)
                .mapToLong(Map.Entry::getValue)
                .sum();
    }

    private long time(long[] moduleHours) {
        return problem.timeRule().hours(problem.structure(), moduleHours);
    }

    private long hours(int first, int last) {
        return Phases.total(problem.phaseHours().subList(first, last + 1));
    }

    private String excess(long needed, int first, int last) {
        long has = hours(first, last);
        return Figures.count(needed, "hour") + " in "
                + (first == last ? quoted(last) : "the phases " + quoted(first) + " to " + quoted(last)) + ", "
                + Figures.hours(needed - has) + " more than the " + Figures.hours(has) + " available there";
    }

    private String moreHours(int first, int last) {
        return "give " + (first == last ? "that phase" : "those phases") + " more hours"
                + (first > 0 ? " or let unused hours carry over" : "");
    }

    private String names(IntPredicate concerned) {
        List<String> names = IntStream.range(0, least.length)
                .filter(concerned)
                .mapToObj(i -> '"' + problem.modules().get(i).name() + '"')
                .toList();
        if (names.size() <= 1) {
            return "module " + String.join("", names);
        }
        int listed = names.size() > MOST_NAMES ? MOST_NAMES - 1 : names.size() - 1;
        return "modules " + String.join(", ", names.subList(0, listed)) + " and "
                + (names.size() > MOST_NAMES ? Figures.count(names.size() - listed, "other") : names.getLast());
    }

    private String quoted(int phase) {
        return '"' + problem.phaseName(phase) + '"';
    }

    private static String subject(ModuleSpec module) {
        return "Module \"" + module.name() + "\"";
    }
}
