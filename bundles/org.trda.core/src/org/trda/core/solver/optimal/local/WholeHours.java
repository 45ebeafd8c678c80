package org.trda.core.solver.optimal.local;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.trda.core.solver.optimal.subsystem.Draft;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Question;
import org.trda.core.solver.optimal.subsystem.Subsystem;
import org.trda.core.solver.optimal.subsystem.Subsystem.Kind;
import org.trda.core.solver.optimal.subsystem.Work;

/** Rounds a plan to whole hours, brings it back within the limits, and spends what the rounding left. */
public final class WholeHours {
    /** Strides double while they fall short, so this many reach any limit that can be reached. */
    private static final int MOST_REPAIRS = 60;

    /** Later passes only shuffle single hours. */
    private static final int MOST_PASSES = 4;

    /** Only the moves that lose least can gain as a pair. */
    private static final int PAIRED_MOVES = 32;

    /** Beyond this much work, only some of a wide subsystem's modules are tried. */
    private static final long LISTING_WORK = 1_000_000;

    private record Move(int part, int block, double hours, Measures change, double loss) {}

    private final Question question;
    private final Draft[] plan;
    private final Draft[] saved;
    private final Measures prices;
    private final Measures penalties;
    private final Work work;
    private Measures total;

    /** Works on the plan in place. */
    public WholeHours(Question question, Draft[] plan, Measures prices, Work work) {
        this.question = question;
        this.plan = plan;
        this.prices = prices;
        this.work = work;
        saved = new Draft[plan.length];
        double carried = 0;
        for (int part = 0; part < plan.length; part++) {
            double[] hours = plan[part].hours.clone();
            carried = Rounding.round(plan[part].part, hours, carried);
            plan[part].load(hours);
            saved[part] = new Draft(plan[part].part);
            saved[part].copy(plan[part], plan[part].part.root);
            work.add(plan[part].loadWork());
        }
        total = Draft.total(plan);
        penalties = prices.plus(question.unitPrices(question.scale(total)).times(0.01));
    }

    /** Tells whether the plan now fits, after passes to improve it for as long as its objective is over what is enough. */
    public boolean settle(double enough) {
        double stride = 1;
        for (int repair = 0; !question.allows(total); repair++) {
            double before = excess(total);
            if (repair == MOST_REPAIRS || !repair(stride) && stride == 1) {
                return false;
            }
            stride = excess(total) == before ? 1 : excess(total) > before / 2 ? 2 * stride : stride;
        }
        int pass = 0;
        while (pass < MOST_PASSES && total.get(question.objective()) > enough && improve()) {
            pass++;
        }
        return question.allows(Draft.total(plan));
    }

    private double excess(Measures measures) {
        return question.pricedExcess(measures, penalties);
    }

    /** Takes the moves that lose least for the excess that they remove. */
    private boolean repair(double stride) {
        double before = excess(total);
        List<Move> moves = moves(stride);
        moves.removeIf(move -> !(excess(total.plus(move.change)) < before));
        moves.sort(Comparator.comparingDouble(move -> {
            Measures after = total.plus(move.change);
            return move.change.get(question.objective()) / (before - excess(after));
        }));
        for (Move move : moves) {
            if (excess(total.plus(move.change)) < excess(total)) {
                Measures after = total.plus(apply(move.part, move.block, move.hours));
                conclude(move, excess(after) < excess(total));
                total = excess(after) < excess(total) ? after : total;
            }
        }
        total = Draft.total(plan);
        return excess(total) < before;
    }

    private boolean improve() {
        Measures before = total;
        List<Move> moves = moves(1);
        moves.sort(Comparator.comparingDouble(Move::loss));
        for (Move move : moves) {
            if (isBetter(total.plus(move.change))) {
                tryTogether(List.of(move));
            }
        }
        int paired = Math.min(moves.size(), PAIRED_MOVES);
        for (int i = 1; i < paired; i++) {
            for (int j = 0; j < i; j++) {
                if (isBetter(total.plus(moves.get(i).change).plus(moves.get(j).change))) {
                    tryTogether(List.of(moves.get(i), moves.get(j)));
                }
            }
        }
        work.add((long) paired * paired);
        return total.get(question.objective()) < before.get(question.objective());
    }

    private boolean isBetter(Measures measures) {
        double objective = total.get(question.objective());
        return measures.get(question.objective()) < objective * (1 - 1e-12) && question.allows(measures);
    }

    private void tryTogether(List<Move> moves) {
        Measures after = total;
        for (Move move : moves) {
            after = after.plus(apply(move.part, move.block, move.hours));
        }
        boolean keep = isBetter(after);
        moves.forEach(move -> conclude(move, keep));
        total = keep ? after : total;
    }

    private List<Move> moves(double stride) {
        List<Move> moves = new ArrayList<>();
        for (int index = 0; index < plan.length; index++) {
            Subsystem part = plan[index].part;
            int skip = (int) (1 + part.size * part.groupWork / LISTING_WORK);
            for (int v = part.root; v >= 0; v -= skip) {
                if (part.kind[v] == Kind.MODULE || part.sideBySide[v]) {
                    list(moves, index, v, Math.min(stride, part.most[v] - plan[index].hours[v]));
                    list(moves, index, v, -Math.min(stride, plan[index].hours[v] - part.least[v]));
                }
            }
        }
        return moves;
    }

    private void list(List<Move> moves, int part, int block, double hours) {
        if (hours != 0) {
            Measures change = apply(part, block, hours);
            plan[part].copy(saved[part], block);
            moves.add(new Move(part, block, hours, change, change.pricedAt(prices)));
        }
    }

    private Measures apply(int part, int block, double hours) {
        Draft draft = plan[part];
        Measures before = draft.measures();
        nudge(draft, block, hours);
        draft.combineAbove(block);
        work.add(draft.part.groupWork + Work.MODULE * (block - draft.part.first[block] + 2L));
        return draft.measures().minus(before);
    }

    private void conclude(Move move, boolean keep) {
        if (keep) {
            saved[move.part].copy(plan[move.part], move.block);
        } else {
            plan[move.part].copy(saved[move.part], move.block);
        }
    }

    /** Side by side, the longest members move. In a series, the member with the most hours to spare does. */
    private static void nudge(Draft draft, int v, double hours) {
        Subsystem part = draft.part;
        double target = draft.hours[v] + hours;
        if (part.kind[v] == Kind.MODULE) {
            draft.setModule(v, Math.clamp(target, part.least[v], part.most[v]));
            return;
        }
        int roomiest = -1;
        for (int member : part.members[v]) {
            if (part.sideBySide[v]) {
                if (draft.hours[member] == draft.hours[v] || draft.hours[member] > target) {
                    nudge(draft, member, target - draft.hours[member]);
                }
            } else if ((hours < 0 || draft.hours[member] < part.most[member])
                    && (roomiest < 0
                            || draft.hours[member] - part.least[member]
                                    > draft.hours[roomiest] - part.least[roomiest])) {
                roomiest = member;
            }
        }
        if (roomiest >= 0) {
            nudge(draft, roomiest, hours);
        }
        draft.combine(v);
    }
}
