package org.trda.exchange.log.rows;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trda.exchange.log.columns.LogTable;
import org.trda.exchange.table.Row;
import org.trda.exchange.tracker.Meaning;
import org.trda.exchange.tracker.Tracker;
import org.trda.exchange.tracker.WordRole;
import org.trda.model.RowRule;

/**
 * The rule for a list of reports: count the bugs, unless some column says that one is a duplicate, invalid, not
 * reproducible or a pull request. The type says what is a bug; where it does not, the labels or the severity do.
 */
final class Triage {
    /** The label of a report that none marks as a bug or as other work, where the bugs are marked. */
    static final String UNMARKED = "(no bug label)";

    /** Why a row is left out, and the value that says so. */
    record Verdict(Reason reason, String value) {}

    private final ReportFields fields;
    private final List<Row> rows;
    private final Optional<Tracker> tracker;

    /** Whether a type that is not known to be a bug is none. */
    private final boolean typesNameBugs;

    /** The same for a report's labels. */
    private final boolean labelsMarkBugs;

    Triage(LogTable table, ReportFields fields) {
        this.fields = fields;
        rows = table.rows();
        tracker = table.tracker();
        Set<Meaning> types = fields.type.map(fields::meanings).orElse(Set.of());
        boolean someTypeIsBug = types.contains(Meaning.BUG);
        Tracker.Bugs marked = tracker.map(Tracker::bugs).orElse(Tracker.Bugs.BY_LABEL);
        boolean typesAreKindsOfWork = tracker.isPresent()
                ? marked == Tracker.Bugs.BY_TYPE
                : types.contains(Meaning.OTHER_WORK) && spellsBug(fields.type.orElseThrow());
        typesNameBugs = someTypeIsBug && typesAreKindsOfWork;
        boolean someLabelIsBug = fields.labels.stream()
                .anyMatch(labels -> fields.meanings(labels).contains(Meaning.BUG));
        labelsMarkBugs = marked == Tracker.Bugs.BY_LABEL
                && (tracker.isPresent() ? someLabelIsBug || someTypeIsBug : someLabelIsBug && fields.type.isEmpty());
    }

    /** Beside "Crash", a type such as "Layout" is another kind of bug. */
    private boolean spellsBug(Field type) {
        return type.tally(rows).keySet().stream().anyMatch(WordRole.BUG::has);
    }

    /** Empty for a row that counts. */
    Optional<Verdict> judge(Row row) {
        Map<Meaning, String> said = new EnumMap<>(Meaning.class);
        Set<Meaning> wanted = EnumSet.noneOf(Meaning.class);
        for (Field field : fields.judged) {
            for (String value : field.values(row)) {
                Meaning meaning = fields.meaning(field, value);
                said.putIfAbsent(meaning, value);
                if (field.isWanted(value)) {
                    wanted.add(meaning);
                }
            }
        }
        said.keySet().removeAll(wanted);
        if (said.containsKey(Meaning.PULL_REQUEST)) {
            return Optional.of(new Verdict(Reason.PULL_REQUEST, ""));
        }
        Optional<String> otherWork = wanted.contains(Meaning.OTHER_WORK) ? Optional.empty() : otherWork(row);
        return otherWork.map(value -> new Verdict(Reason.NOT_A_BUG, value)).or(() -> rejection(said));
    }

    private static Optional<Verdict> rejection(Map<Meaning, String> said) {
        if (said.containsKey(Meaning.DUPLICATE)) {
            return Optional.of(new Verdict(Reason.DUPLICATE, ""));
        }
        if (said.containsKey(Meaning.INVALID)) {
            return Optional.of(new Verdict(Reason.INVALID, said.getOrDefault(Meaning.INVALID, "")));
        }
        return said.containsKey(Meaning.UNREPRODUCIBLE)
                ? Optional.of(new Verdict(Reason.UNREPRODUCIBLE, said.getOrDefault(Meaning.UNREPRODUCIBLE, "")))
                : Optional.empty();
    }

    /** The value that makes the report something other than a bug, if one does. */
    private Optional<String> otherWork(Row row) {
        if (fields.type.isPresent()) {
            Field type = fields.type.get();
            String value = type.values(row).getFirst();
            if (type.isWanted(value) || type.meaning(value) == Meaning.BUG) {
                return Optional.empty();
            }
            if (isOtherType(type, value)) {
                return Optional.of(value.isEmpty() ? "no type" : value);
            }
        }
        Optional<String> wish = first(fields.severities, row, Meaning.OTHER_WORK);
        if (wish.isPresent() || first(fields.labels, row, Meaning.BUG).isPresent()) {
            return wish;
        }
        return first(fields.labels, row, Meaning.OTHER_WORK)
                .or(() -> needsBugLabel() ? Optional.of("no bug label") : Optional.empty());
    }

    private boolean isOtherType(Field type, String value) {
        Meaning meaning = type.meaning(value);
        return meaning == Meaning.OTHER_WORK || meaning == Meaning.NONE && typesNameBugs;
    }

    private boolean needsBugLabel() {
        return labelsMarkBugs
                && fields.labels.stream().noneMatch(labels -> labels.has(RowRule.ONLY) || labels.isWanted(UNMARKED));
    }

    private static Optional<String> first(List<Field> some, Row row, Meaning meaning) {
        return some.stream()
                .flatMap(field -> field.values(row).stream().filter(value -> field.meaning(value) == meaning))
                .findFirst();
    }

    /** Whether the rule, by itself, lets rows with this value through. */
    boolean passes(Field field, String value) {
        if (field.isLabels() && value.equals(UNMARKED)) {
            return false;
        }
        Meaning meaning = fields.meaning(field, value);
        boolean otherWork = fields.type.equals(Optional.of(field))
                ? isOtherType(field, value)
                : meaning == Meaning.OTHER_WORK && !typesNameBugs;
        return !otherWork && !meaning.rejects();
    }

    /** The rows that have no label or type to say what they are, where bugs have one. */
    long unmarkedRows() {
        List<Field> telling =
                Stream.concat(fields.type.stream(), fields.labels.stream()).toList();
        return labelsMarkBugs
                ? rows.stream()
                        .filter(row -> first(telling, row, Meaning.BUG).isEmpty()
                                && first(telling, row, Meaning.OTHER_WORK).isEmpty())
                        .count()
                : 0;
    }

    /** A warning where the tracker holds other work too, and the export does not tell it from bugs. */
    Optional<String> doubt() {
        boolean chosen =
                Stream.concat(fields.type.stream(), fields.labels.stream()).anyMatch(Field::hasConditions);
        if (typesNameBugs
                || labelsMarkBugs
                || chosen
                || tracker.isEmpty()
                || tracker.get().bugs() == Tracker.Bugs.ALL) {
            return Optional.empty();
        }
        return Optional.of("No type or label says which rows are bugs, so each is taken for one unless it is marked as"
                + " something else. If that is wrong, choose the rows (--where COLUMN=VALUE).");
    }
}
