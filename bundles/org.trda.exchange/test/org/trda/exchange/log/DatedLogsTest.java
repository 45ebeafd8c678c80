package org.trda.exchange.log;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trda.exchange.log.LogTexts.assertRefused;
import static org.trda.exchange.log.LogTexts.brief;
import static org.trda.exchange.log.LogTexts.read;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trda.core.text.InputException;
import org.trda.exchange.log.LogOptions.Calendar;
import org.trda.exchange.log.columns.DateOrder;

class DatedLogsTest {
    private static final LogOptions EIGHT_HOURS = with(new Calendar(8.0, null, null, null));

    private static final String EXPORT = """
            Issue key,Summary,Component/s,Created,Hours
            X-4,"Crash, again",db,2024-03-05,3
            X-3,Slow,api,2024-03-02,1
            X-9,Typo,,2024-03-02,1
            X-2,Hang,api,2024-03-02,2
            X-1,Crash,db,2024-03-01,5
            """;

    private static LogOptions with(Calendar calendar) {
        return LogOptions.DETECT.with(calendar);
    }

    @Test
    void aBugTrackersExportBecomesDailyCountsOnOneCalendar() throws InputException {
        FailureLogs logs = read(EXPORT, EIGHT_HOURS);
        assertEquals("db: 8=1 32=0 40=1 | api: 8=0 16=2 40=0", brief(logs));
        assertTrue(logs.warnings().toString().contains("1 bug with no module, the first in row 4"));
        assertRefused(EXPORT, LogOptions.DETECT, "\"Created\"", "--hours-per-day");
    }

    @Test
    void theFirstAndLastDayCanBeGiven() throws InputException {
        FailureLogs logs =
                read(EXPORT, with(new Calendar(1.0, null, LocalDate.of(2024, 3, 2), LocalDate.of(2024, 3, 11))));
        assertEquals("db: 3=0 4=1 10=0 | api: 1=2 10=0", brief(logs));
        assertTrue(logs.warnings().toString().contains("Left out 1 failure outside"));
    }

    @Test
    void datedCountsCoverTheDaysSinceTheRowBefore() throws InputException {
        assertEquals(
                "log: 56=6 112=0 168=2",
                brief(read("Week,Bugs\n2024-03-01,6\n2024-03-08,0\n2024-03-15,2\n", EIGHT_HOURS)));
    }

    @Test
    void commonDateFormatsAreRead() throws InputException {
        for (String date : List.of(
                "2024-03-14T23:10:00.000+0100",
                "2024-03-14 09:00:00 UTC",
                "2024/3/14",
                "2024年3月14日",
                "20240314",
                "45365",
                "1710410400",
                "14/Mar/24 3:45 PM",
                "14-MAR-2024",
                "14 March 2024",
                "Mar 14, 2024 10:00",
                "March 14th, 2024",
                "Thu, 14 Mar 2024 10:00:00 GMT",
                "Thu Mar 14 10:00:00 UTC 2024",
                "14.03.2024 10:00",
                "3/14/24",
                "14/03/2024")) {
            assertEquals(
                    "log: 8=1 16=0 24=1", brief(read("Id;Date\n1;2024-03-12\n2;" + date + "\n", EIGHT_HOURS)), date);
        }
    }

    @Test
    void theOrderOfDayAndMonthIsNeverGuessed() throws InputException {
        String text = "Created\n01/02/2024\n03/02/2024\n";
        assertRefused(text, EIGHT_HOURS, "row 2", "\"01/02/2024\"", "--date-order");
        assertEquals("log: 1=1 2=0 3=1", brief(read(text, with(new Calendar(1.0, DateOrder.DAY_FIRST, null, null)))));
        assertEquals(
                "log: 1=1 60=0 61=1", brief(read(text, with(new Calendar(1.0, DateOrder.MONTH_FIRST, null, null)))));
        assertEquals(
                13 * 8,
                read(text + "13/02/2024\n", EIGHT_HOURS).logs().getFirst().log().end());
        assertRefused(text + "13/02/2024\n02/14/2024\n", EIGHT_HOURS, "one order");
    }

    @Test
    void badDatesAreNamed() {
        assertRefused("Date\n2024-02-30\nsoon\n2024-02-01\n", EIGHT_HOURS, "row 2", "calendar", "row 3", "\"soon\"");
    }
}
