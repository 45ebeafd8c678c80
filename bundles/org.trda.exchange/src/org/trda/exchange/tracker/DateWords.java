package org.trda.exchange.tracker;

import java.util.HashMap;
import java.util.Map;

/** The names of months and weekdays, whole or cut short. */
public final class DateWords {
    private static final int UNCLEAR = -1;

    /** Two letters would fit too many names, and other words. */
    private static final int SHORTEST_MONTH = 3;

    private static final int SHORTEST_WEEKDAY = 2;
    private static final Map<String, Integer> MONTHS = months();

    private DateWords() {}

    private static Map<String, Integer> months() {
        Map<String, Integer> months = new HashMap<>();
        for (String year : Vocabulary.byEntry("months").values()) {
            int number = 0;
            for (String month : year.split(",")) {
                number++;
                for (String spelling : month.split("/")) {
                    String key = Words.key(spelling);
                    for (int length = Math.min(SHORTEST_MONTH, key.length()); length <= key.length(); length++) {
                        months.merge(
                                key.substring(0, length), number, (one, other) -> one.equals(other) ? one : UNCLEAR);
                    }
                }
            }
        }
        return months;
    }

    /** From 1; negative for another word, or for the start of two months, as "jui" is. */
    public static int month(String name) {
        return MONTHS.getOrDefault(Words.key(name), UNCLEAR);
    }

    public static boolean isWeekday(String name) {
        String key = Words.key(name);
        return key.length() >= SHORTEST_WEEKDAY
                && WordRole.WEEKDAY.keys().stream().anyMatch(day -> day.startsWith(key));
    }
}
