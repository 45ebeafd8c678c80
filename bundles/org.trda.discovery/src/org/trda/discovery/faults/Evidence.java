package org.trda.discovery.faults;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trda.core.text.Figures;
import org.trda.discovery.git.Touch;

/** What is known of one module's files at some time. */
public final class Evidence {
    public static final Duration YEAR = Duration.ofDays(365);

    private final List<Touch> touches = new ArrayList<>();
    private long lines;

    public void addFile(int fileLines, List<Touch> history) {
        lines += fileLines;
        touches.addAll(history);
    }

    public long lines() {
        return lines;
    }

    Stream<Touch> touches() {
        return touches.stream();
    }

    /** The changes to its files in the year before a time. */
    long changes(Instant now) {
        return lastYear(now).count();
    }

    /** The commits of that year that fixed something in it. */
    long fixes(Instant now) {
        return lastYear(now).filter(Touch::fix).map(Touch::commit).distinct().count();
    }

    static String fixCount(long fixes) {
        return Figures.hours(fixes) + (fixes == 1 ? " fix" : " fixes");
    }

    private Stream<Touch> lastYear(Instant now) {
        Instant start = now.minus(YEAR);
        return touches().filter(touch -> touch.time().isAfter(start));
    }
}
