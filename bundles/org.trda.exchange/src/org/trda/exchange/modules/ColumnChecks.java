package org.trda.exchange.modules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Cell;
import org.trda.exchange.table.Row;

/** What is wrong with a table's columns, before any row is read. */
final class ColumnChecks {
    static final String USE_HOURS = " names another unit. Give the values in hours, or per hour.";

    private static final int MOST_NAMED = 30;
    private static final Pattern OTHER_UNIT =
            Pattern.compile("(?i)[(\\[][^()\\[\\]]*(\\b(days?|d|weeks?|months?|minutes?|seconds?|s)\\b|%)");

    private ColumnChecks() {}

    /** @param makesModel whether the table must give all that a module needs, and not just update some of it */
    static void refuseUnusable(ColumnMap columns, boolean makesModel) throws InputException {
        String place = columns.header()
                        .map(columns.sheet()::place)
                        .orElse(columns.sheet().place()) + ": ";
        if (columns.meanings().isEmpty() && columns.header().isEmpty()) {
            throw new InputException(place + "No row names the columns. A module table needs a header such as"
                    + " \"subsystem,module,a,b\".");
        }
        List<String> problems = new ArrayList<>();
        if (!columns.has(ModuleColumn.MODULE)) {
            problems.add("No column gives the names of the modules. Call it \"module\".");
        }
        if (makesModel) {
            problems.addAll(missingParameters(columns));
        }
        if (!problems.isEmpty()) {
            problems.addAll(leftOut(columns));
        }
        for (ModuleColumn meaning : ModuleColumn.ALL) {
            List<Integer> found = columns.columnsOf(meaning);
            if (found.size() > 1) {
                problems.add("Columns " + columns.describe(found.get(0)) + " and " + columns.describe(found.get(1))
                        + " both give \"" + meaning.header() + "\". Rename or remove one.");
            }
            found.stream()
                    .filter(column -> meaning.dependsOnHours() && namesOtherUnit(columns.name(column)))
                    .forEach(column -> problems.add("Column " + columns.describe(column) + USE_HOURS));
        }
        if (!problems.isEmpty()) {
            throw new InputException(problems.stream().map(place::concat).toList());
        }
    }

    private static List<String> missingParameters(ColumnMap columns) {
        List<String> problems = new ArrayList<>();
        if (!columns.givesFaults()) {
            problems.add("No column gives the expected faults. Call it \"a\" or \"faults\", or give \"size\" and"
                    + " \"fault density\".");
        }
        if (!columns.givesRate()) {
            problems.add("No column gives the detection rate. Call it \"b\" or \"detection rate\", or give \"hours to"
                    + " find half\".");
        }
        if (!problems.isEmpty()) {
            problems.add("If you do not know these, TRDA can work them out from the code and its history: run \"trda"
                    + " discover DIR\", or right-click the project and choose Allocate test resources.");
        }
        return problems;
    }

    static boolean namesOtherUnit(String header) {
        return OTHER_UNIT.matcher(header).find();
    }

    /** Sentences on the columns that hold something and have no meaning, if there are any. */
    static List<String> leftOut(ColumnMap columns) {
        SortedSet<Integer> unused = new TreeSet<>();
        for (Row row : columns.dataRows()) {
            row.filledCells().stream().map(Cell::column).forEach(unused::add);
        }
        unused.removeAll(columns.meanings().keySet());
        List<String> sentences = new ArrayList<>();
        for (int column : List.copyOf(unused)) {
            Optional<ModuleColumn> meant = ModuleColumn.named(columns.name(column));
            if (meant.filter(meaning -> meaning.hasCommonName() && !columns.has(meaning))
                    .isPresent()) {
                unused.remove(column);
                sentences.add("Column " + columns.describe(column) + " is left out. To be read as \""
                        + meant.get().header() + "\", it must hold numbers.");
            }
        }
        if (unused.isEmpty()) {
            return sentences;
        }
        String names = unused.stream().limit(MOST_NAMED).map(columns::describe).collect(Collectors.joining(", "));
        String more = unused.size() > MOST_NAMED ? " and " + (unused.size() - MOST_NAMED) + " more" : "";
        sentences.add(
                unused.size() == 1
                        ? "Column " + names + " is no setting of a module, and is left out."
                        : "Columns " + names + more + " are no settings of a module, and are left out.");
        return sentences;
    }
}
