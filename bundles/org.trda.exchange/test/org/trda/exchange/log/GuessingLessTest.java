package org.trda.exchange.log;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.trda.exchange.log.LogTexts.DAILY;
import static org.trda.exchange.log.LogTexts.assertHas;
import static org.trda.exchange.log.LogTexts.assertRefused;
import static org.trda.exchange.log.LogTexts.assertWarned;
import static org.trda.exchange.log.LogTexts.brief;
import static org.trda.exchange.log.LogTexts.read;
import static org.trda.exchange.log.LogTexts.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.trda.core.calendar.WorkingWeek;
import org.trda.core.text.InputException;
import org.trda.exchange.log.columns.Columns;
import org.trda.exchange.log.rows.Condition;
import org.trda.exchange.log.rows.Selection;
import org.trda.exchange.table.Sheet;

/** No column is taken by its place against its heading, and no numbers or rows are dropped without a word. */
class GuessingLessTest {
    @Test
    void countsAreKnownWithWordsAroundThem() throws InputException {
        for (String total :
                List.of("Cum. Defects", "cumulativeBugsFound", "Total no. of faults", "Fehler kumuliert", "累计缺陷数")) {
            assertEquals("log: 1=4 2=1", brief(read("Date," + total + "\n2024-03-02,5\n2024-03-01,4\n", DAILY)), total);
        }
        for (String count : List.of("# of bugs", "Faults detected", "Anzahl Fehler", "Nombre d'anomalies", "Falhas")) {
            assertEquals("log: 1=4 2=5", brief(read("Date," + count + "\n2024-03-01,4\n2024-03-02,5\n", DAILY)), count);
        }
    }

    @Test
    void numbersBesideDatesAreAskedAboutOrNamed() throws InputException {
        String diary = "Date,Qty\n2024-03-01,4\n2024-03-02,2\n2024-03-03,3\n";
        assertRefused(diary, DAILY, "--failures Qty --failures-are counts", "--failures none");
        assertEquals(
                "log: 1=1 2=1 3=1", brief(read(diary, DAILY.with(new Columns(null, null, null, Columns.NONE, null)))));
        assertHas(read(diary + "2024-03-03,7\n", DAILY).warnings().toString(), "did not read column \"Qty\"");
        assertRefused("Date,Test hours\n2024-03-01,4\n2024-03-02,6\n", DAILY, "No column gives the failures");
    }

    @Test
    void countsUnderAVagueHeadingOrNoneAreNotPassedOver() throws InputException {
        assertWarned("Week,Number\n1,5\n2,7\n3,2\n", "log: 1=5 2=7 3=2", "\"Number\"");
        assertWarned("Week\n1 5\n2 7\n3 2\n", "log: 1=5 2=7 3=2", "column B");
        assertWarned("Hours,Failures\n1,40,7\n2,40,3\n", "log: 1=40 3=40", "Did not read column C");
        assertWarned("FT,Hits\n3,2\n9,5\n12,1\n", "log: 3! 9! 12!", "--failures Hits");
    }

    @Test
    void whatIsHeadedAsSomethingElseIsNoClock() {
        assertRefused("Ticket no,Votes,Priority\n5040,0,3\n5037,2,1\n", DAILY, "No heading");
        assertRefused("Riepilogo,Numero,Creati,Voti\na,5040,21/gen/24,0\nb,5037,18/gen/24,1\n", DAILY, "No heading");
        assertRefused("Component,Resolved\napi,2024-03-01\ndb,2024-03-02\n", DAILY, "no date of creation");
        assertRefused("Sprint,Hours\nS1,30\nS2,25\nS3,40\n", DAILY, "No column gives the failures");
        assertRefused("Errors,Days\n1,2\n2,3\n3,1\n4,5\n5,9\n", DAILY, "--clock-is gaps");
    }

    @Test
    void logsOneBelowTheOtherAreNotJoinedInSilence() throws InputException {
        String stacked = "Build,Week,Hours,Failures\nA,1,8,5\n,2,8,7\n,3,8,1\nB,1,8,4\n,2,8,2\n,3,8,3\n";
        assertHas(read(stacked).warnings().toString(), "--module-column Build");
        assertEquals(
                "log: 8=4 16=2 24=3",
                brief(read(
                        stacked, LogOptions.DETECT.with(new Selection(List.of(Condition.parse("Build=b")), false)))));
        assertRefused(
                "Week,Hours,Bugs\n1,10,8\n2,20,4\n3,30,1\n1,10,6\n2,20,3\n3,30,1\n",
                LogOptions.DETECT,
                "start afresh",
                "interval-lengths");
        assertWarned("Equipo,Horas,Fallos\na,8,3\nb,4,1\n", "log: 8=3 12=1", "--module-column Equipo");
        assertEquals(List.of(), read(stacked.replace("Build", "Phase")).warnings());
    }

    @Test
    void aUnitInAHeadingOrBelowItIsConverted() throws InputException {
        for (String header :
                List.of("Duration (min),Failures", "time_min,Failures", "Minuten,Fehler", "Time,Failures\nmin,#")) {
            FailureLogs read = read(header + "\n90,3\n30,1\n");
            assertEquals("log: 1.5=3 2=1", brief(read), header);
            assertHas(read.notes().toString(), "Converted the minutes");
        }
        assertEquals("log: 1! 2!", brief(read("Failure time [s]\n3600\n7200\n")));
        assertEquals("log: 9=3", brief(read("Hour(s),Failures\n9,3\n")));
        assertEquals("log: 9=3", brief(read("Time (1000 s),Failures\n9,3\n")));
        assertEquals("log: 18=3", brief(read("Minutes,Failures\n9,3\n", LogOptions.DETECT.withClock(2.0, null))));
        LogOptions.Calendar fortyHours =
                new LogOptions.Calendar(8.0, null, null, null, WorkingWeek.MONDAY_TO_FRIDAY, Set.of());
        assertEquals("log: 80=3", brief(read("Weeks,Failures\n2,3\n", LogOptions.DETECT.with(fortyHours))));
    }

    @Test
    void aValueThatIsNotKnownIsNoZero() throws InputException {
        assertEquals("log: 1=5 2=2", brief(read("T,FC\n1,5\n2,NA\n3,2\n4,#N/A\n")));
        assertEquals("log: 1=5 3=2", brief(read("T,CFC\n1,5\n2,NA\n3,7\n4,\n")));
        assertEquals("log: 3! 8!", brief(read("FT\n3\n8\nNA\n")));
        assertEquals(
                "log: 2=5 3=1",
                brief(read("Date,CFC\n2024-03-01,NA\n2024-03-02,5\n2024-03-03,6\n2024-03-04,NA\n", DAILY)));
        assertRefused("IF\n3\nNA\n8\n", LogOptions.DETECT, "row 3");
    }

    @Test
    void everyRowThatIsLeftOutIsAccountedFor() throws InputException {
        FailureLogs read = read("Module,Hours,Failures\nweb,,\napi,8,3\n# db,4,1\nTotal,12,4\nSent by Pat Doe\n");
        assertEquals("api: 8=3", brief(read));
        assertEquals(
                List.of("log.csv: Read 5 rows, counted 1 and left out 4: 1 with no value (row 2);"
                        + " 3 that are no data (row 4, row 5, row 6)."),
                read.notes());
    }

    @Test
    void warningsOfOneKindFold() throws InputException {
        List<Sheet> files = new ArrayList<>();
        for (int file = 1; file <= 12; file++) {
            files.addAll(sheets("Failures\n4\n2\n", file + ".txt"));
            files.addAll(sheets("T,FC,CFC\n1,4," + (file + 4) + "\n", file + ".csv"));
        }
        List<String> warnings = FailureLogs.read(files, LogOptions.DETECT).warnings();
        assertEquals(2, warnings.size());
        assertHas(warnings.get(0), "1.txt, 2.txt", "and 4 more: No column measures");
        assertHas(warnings.get(1), "1.csv: Took", "comes to 5", "11 more like this");
    }
}
