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

    record File(int lines, List<Touch> touches) {}

    private final List<File> files = new ArrayList<>();

    public void addFile(int lines, List<Touch> touches) {
        files.add(new File(lines, touches));
    }

    List<File> files() {
        return files;
    }

    public long lines() {
        return files.stream().mapToLong(File::lines).sum();
    }

    Stream<Touch> touches() {
        return files.stream().flatMap(file -> file.touches().stream());
    }

    /** The changes to its files in the year before a time. */
    public long changes(Instant now) {
        return lastYear(now).count();
    }

    /** The commits of that year that fixed something in it. */
    public long fixes(Instant now) {
        return lastYear(now).filter(Touch::fix).map(Touch::commit).distinct().count();
    }

    public static String fixCount(long fixes) {
        return Figures.hours(fixes) + (fixes == 1 ? " fix" : " fixes");
    }

    private Stream<Touch> lastYear(Instant now) {
        Instant start = now.minus(YEAR);
        return touches().filter(touch -> touch.time().isAfter(start));
    }
}
