package org.trda.exchange.log.rows;

import java.util.ArrayList;
import java.util.List;
import org.trda.model.RowRule;

/**
 * Which rows the user wants counted.
 *
 * @param allRows whether stories, duplicates and the like count too, unless a condition leaves them out
 */
public record Selection(List<Condition> conditions, boolean allRows) {
    public static final Selection BUGS = new Selection(List.of(), false);

    public Selection {
        conditions = List.copyOf(conditions);
    }

    /** With these values of a column alone. */
    public Selection only(String column, List<String> values) {
        List<Condition> changed = new ArrayList<>(conditions);
        changed.removeIf(condition -> condition.column().equalsIgnoreCase(column));
        changed.add(new Condition(column, RowRule.ONLY, values));
        return new Selection(changed, allRows);
    }

    /** With a value's box ticked or cleared. Only what differs from the rule is kept, so new values follow the rule. */
    public Selection with(String column, ColumnValues.Value value, boolean counts) {
        if (conditions.stream().anyMatch(condition -> is(condition, column, RowRule.ONLY))) {
            return listing(column, RowRule.ONLY, value.text(), counts)
                    .listing(column, RowRule.EXCEPT, value.text(), false);
        }
        return listing(column, RowRule.EXCEPT, value.text(), !counts && value.countsByRule())
                .listing(column, RowRule.ALSO, value.text(), counts && !value.countsByRule());
    }

    private Selection listing(String column, RowRule rule, String value, boolean listed) {
        List<Condition> changed = new ArrayList<>();
        List<String> values = new ArrayList<>();
        for (Condition condition : conditions) {
            if (is(condition, column, rule)) {
                values.addAll(condition.values());
            } else {
                changed.add(condition);
            }
        }
        values.removeIf(value::equalsIgnoreCase);
        if (listed) {
            values.add(value);
        }
        if (!values.isEmpty()) {
            changed.add(new Condition(column, rule, values));
        }
        return new Selection(changed, allRows);
    }

    private static boolean is(Condition condition, String column, RowRule rule) {
        return condition.rule() == rule && condition.column().equalsIgnoreCase(column);
    }
}
