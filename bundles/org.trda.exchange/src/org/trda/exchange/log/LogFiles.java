package org.trda.exchange.log;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.trda.core.solver.Progress;
import org.trda.core.text.InputException;
import org.trda.exchange.log.columns.DateReader;
import org.trda.exchange.log.columns.LogColumn;
import org.trda.exchange.log.columns.LogTable;
import org.trda.exchange.table.Cell;
import org.trda.exchange.table.ReadOptions;
import org.trda.exchange.table.Sheet;
import org.trda.exchange.table.TableLimits;
import org.trda.exchange.table.Tables;
import org.trda.exchange.tracker.Heading;
import org.trda.exchange.tracker.JsonExport;
import org.trda.model.file.InputFiles;

/** Reads the file of a log, be it a table or JSON. Of a long export it holds only the columns that could matter. */
public final class LogFiles {
    /** A column with more values than this in the first rows is no list to choose rows by. */
    private static final int MOST_CHOICES = 50;

    /** Further dates only help to tell the day from the month. */
    private static final int MOST_OTHER_DATES = 2;

    private LogFiles() {}

    /**
     * Its sheets, at least one.
     *
     * @param name the name to use in messages
     * @param named the columns that the user has named, which are kept whatever they hold
     */
    public static List<Sheet> read(Path file, String name, ReadOptions options, List<String> named, Progress progress)
            throws InputException {
        // A pipe can be read only once.
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            return read(InputFiles.read(file), name, options, named);
        }
        try (InputStream in = Files.newInputStream(file)) {
            Optional<Sheet> json = Files.size(file) <= TableLimits.STREAMED_BYTES
                    ? JsonExport.read(in, name, options, named, progress)
                    : Optional.empty();
            return json.isPresent()
                    ? List.of(json.get())
                    : Tables.read(file, name, options, firstRows -> needed(LogTable.of(firstRows), named), progress);
        } catch (IOException e) {
            throw new InputException(name + ": The file cannot be read: " + e.getMessage() + ".", e);
        }
    }

    static List<Sheet> read(byte[] bytes, String name, ReadOptions options, List<String> named) throws InputException {
        try {
            Optional<Sheet> json =
                    JsonExport.read(new ByteArrayInputStream(bytes), name, options, named, Progress.NONE);
            return json.isPresent() ? List.of(json.get()) : Tables.read(bytes, name, options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<Set<Integer>> needed(LogTable table, List<String> named) {
        Set<LogColumn> kept = new HashSet<>();
        named.forEach(name -> table.find(name).map(table::withRepeats).ifPresent(kept::addAll));
        table.headed(Heading.OTHER_DATE).stream().limit(MOST_OTHER_DATES).forEach(kept::add);
        table.columns().stream().filter(column -> couldMatter(table, column)).forEach(kept::add);
        boolean isExport = table.tracker().isPresent()
                || !table.headed(Heading.CREATED, Heading.DATE).isEmpty();
        return isExport
                ? Optional.of(kept.stream().map(LogColumn::index).collect(Collectors.toSet()))
                : Optional.empty();
    }

    private static boolean couldMatter(LogTable table, LogColumn column) {
        return switch (column.heading()) {
            case TEXT, OTHER_DATE -> false;
            case SUMMARY, OTHER, UNKNOWN -> {
                long values = table.rows().stream()
                        .map(row -> row.text(column.index()))
                        .filter(text -> !text.isEmpty())
                        .distinct()
                        .count();
                boolean couldMeasure = column.heading() == Heading.UNKNOWN
                        && (table.tracker().isEmpty() && table.mostly(column, Cell::looksNumeric)
                                || table.mostly(column, DateReader::looksLikeDate));
                yield couldMeasure || values > 0 && values <= MOST_CHOICES;
            }
            default -> true;
        };
    }
}
