package org.trda.core.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.trda.core.structure.Structure;
import org.trda.core.structure.TimeRule;

/**
 * Cuts a block's hours in two, now and later, so that the two together take as little time as they can. Every module
 * gives the same share of the hours that it is free to move, but for {@link Scraps}.
 */
final class Slicer {
    /**
     * The hours to cut, by module.
     *
     * @param now those that must come now
     * @param later those that must come later
     * @param ahead those that should come now, ahead of the shares, if all of them fit
     */
    record Hours(long[] totals, long[] now, long[] later, long[] ahead) {}

    private final Structure block;
    private final boolean sideBySide;
    private final List<Slicer> members = new ArrayList<>();

    // The block's times, under the time rule.
    private long total;
    private long now;
    private long later;
    private long ahead;

    Slicer(Structure block, TimeRule rule, Hours hours) {
        this.block = block;
        sideBySide = rule.runsSideBySide(block);
        if (block instanceof Structure.Leaf(int module)) {
            total = hours.totals[module];
            now = hours.now[module];
            later = hours.later[module];
            ahead = hours.ahead[module];
        }
        for (Structure inner : block.members()) {
            Slicer member = new Slicer(inner, rule, hours);
            members.add(member);
            total = combine(total, member.total);
            now = combine(now, member.now);
            later = combine(later, member.later);
            ahead = combine(ahead, member.ahead);
        }
        total = Math.max(total, now + later);
        ahead = Math.clamp(ahead, now, total - later);
    }

    private long combine(long time, long memberTime) {
        return sideBySide ? Math.max(time, memberTime) : time + memberTime;
    }

    /**
     * Spends now as much of the room as the hours allow, or a little less where that avoids a scrap.
     *
     * @param roomInAll for now and later together
     * @param moduleHours receives each module's hours now
     */
    void slice(long room, long roomInAll, long[] moduleHours) {
        long time = Math.clamp(room, now, total - later);
        long laterRoom = roomInAll - Math.max(room, time);
        spend(time, Math.max(0, laterRoom - (total - time)), moduleHours);
    }

    private void spend(long time, long deferrable, long[] moduleHours) {
        List<Slicer> units = new ArrayList<>();
        List<Scraps.Share> shares = new ArrayList<>();
        apportion(time, ahead <= time, units, shares);
        long[] tidy = Scraps.avoid(shares, deferrable);
        for (int i = 0; i < tidy.length; i++) {
            if (units.get(i).block instanceof Structure.Leaf(int module)) {
                moduleHours[module] = tidy[i];
            } else {
                units.get(i).spendSideBySide(tidy[i], moduleHours);
            }
        }
    }

    /** A member's share must fit in this time, and what it leaves must fit in the rest of the group's. */
    private void spendSideBySide(long time, long[] moduleHours) {
        for (Slicer member : members) {
            long most = Math.min(time, member.total - member.later);
            long least = Math.max(Math.min(member.ahead, most), member.total - (total - time));
            long share = Math.clamp(Math.ceilDiv(time * member.total, Math.max(1, total)), least, most);
            member.spend(new Scraps.Share(share, least, most, member.total).nearestTidy(), 0, moduleHours);
        }
    }

    /** Shares the time by the largest remainder, down to the modules and the side-by-side groups. */
    private void apportion(long time, boolean aheadFits, List<Slicer> units, List<Scraps.Share> found) {
        if (sideBySide || block instanceof Structure.Leaf) {
            units.add(this);
            found.add(new Scraps.Share(time, least(aheadFits), total - later, total));
            return;
        }
        long[] shares = new long[members.size()];
        long[] remainders = new long[shares.length];
        long movable = Math.max(1, total - later - least(aheadFits));
        long spare = time;
        for (int i = 0; i < shares.length; i++) {
            Slicer member = members.get(i);
            long weighted = (time - least(aheadFits)) * (member.total - member.later - member.least(aheadFits));
            shares[i] = member.least(aheadFits) + weighted / movable;
            remainders[i] = weighted % movable;
            spare -= shares[i];
        }
        IntStream.range(0, shares.length)
                .boxed()
                .sorted(Comparator.comparingLong(i -> -remainders[i]))
                .limit(spare)
                .forEach(i -> shares[i]++);
        for (int i = 0; i < shares.length; i++) {
            members.get(i).apportion(shares[i], members.get(i).ahead <= shares[i], units, found);
        }
    }

    private long least(boolean aheadFits) {
        return aheadFits ? ahead : now;
    }
}
