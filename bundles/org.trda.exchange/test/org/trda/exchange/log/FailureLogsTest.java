package org.trda.exchange.log;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trda.exchange.log.LogTexts.assertRefused;
import static org.trda.exchange.log.LogTexts.assertWarned;
import static org.trda.exchange.log.LogTexts.brief;
import static org.trda.exchange.log.LogTexts.read;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trda.core.text.InputException;
import org.trda.exchange.log.columns.ClockKind;
import org.trda.exchange.log.columns.Columns;
import org.trda.exchange.log.columns.CountKind;

class FailureLogsTest {
    private static LogOptions with(Columns columns) {
        return LogOptions.DETECT.with(columns);
    }

    @Test
    void everyFormOfFailureTimesGivesTheSameLog() throws InputException {
        for (String text : List.of(
                "FN,IF,FT\n1,3,3\n2,0,3\n3,7.5,10.5\n",
                "Failure time (h)\n3\n3\n10.5\n",
                "Time between failures;Note\n3;x\n0;\n7,5;y\n",
                "\"time\",\"fault\",\"indicator\"\n3,0,1\n0,0,1\n7.5,0,1\n")) {
            assertEquals("log: 3! 3! 10.5!", brief(read(text)), text);
            assertEquals(List.of(), read(text).warnings(), text);
        }
    }

    @Test
    void everyFormOfCountsGivesTheSameLogWithItsQuietIntervals() throws InputException {
        for (String text : List.of(
                "T,FC,CFC\n2,5,5\n4,0,5\n5,1,6\n9,0,6\n",
                "CFC,T\n5,2\n5,4\n6,5\n6,9\n",
                "\uFEFFT,FC,E,F\n2,5,0.1,4\n4,0,0.3,1\n5,1,0.2,2\n9,0,0.5,2\n",
                "\"\",\"time\",\"fault\"\n\"1\",2,5\n\"2\",2,0\n\"3\",1,1\n\"4\",4,0\n",
                "Our test log\n\nWeek\tTest hours\tBugs\n1\t2\t5\n2\t2\t0\n3\t1\t1\n4\t4\t0\nTotal\t9\t6\n")) {
            assertEquals("log: 2=5 4=0 5=1 9=0", brief(read(text)), text);
            assertEquals(List.of(), read(text).warnings(), text);
        }
    }

    @Test
    void theFailureFreeTailIsKept() throws InputException {
        assertEquals("log: 3! 10=0", brief(read("time,fault,indicator\n3,0,1\n7,0,0\n")));
        LogOptions until = LogOptions.DETECT.withClock(2.0, 10.0);
        assertEquals("log: 6! 20=0", brief(read("FT\n3\n", until)));
        assertRefused("FT\n30\n", until, "runs to 30");
    }

    @Test
    void aModuleColumnSplitsTheLogAndMayNameEachModuleOnce() throws InputException {
        assertEquals(
                "api: 8=3 12=1 14=0 | db: 5=2", brief(read("Module,Hours,Failures\napi,8,3\n,4,1\ndb,5,2\nAPI,2,0\n")));
        assertEquals("api: 8=3 | db: 5=2", brief(read("Name,Hours,Failures\napi,8,3\ndb,5,2\n")));
    }

    @Test
    void aPhaseColumnSelectsTheRowsOfOnePhase() throws InputException {
        String text = "Phase,Module,Hours,Failures\n1,api,8,3\n,db,4,1\nPhase 2,api,5,2\n";
        assertEquals("api: 8=3 | db: 4=1", brief(read(text, LogOptions.DETECT.forPhase(1))));
        assertEquals("api: 5=2", brief(read(text, LogOptions.DETECT.forPhase(2))));
        assertRefused(text, LogOptions.DETECT.forPhase(3), "phase 3");
        assertRefused("Module,Failures\napi,3\n", LogOptions.DETECT.forPhase(1), "No column gives the hours");
    }

    @Test
    void anEffortColumnCanBeTheClock() throws InputException {
        FailureLogs logs = read("T,FC,E\n1,5,0.5\n2,1,0.25\n", with(new Columns(null, "e", null, null, null)));
        assertEquals("log: 0.5=5 0.75=1", brief(logs));
    }

    @Test
    void aLogWithoutHeadingsIsReadWithAWarningOrAskedAbout() throws InputException {
        assertWarned("3\n8\n20\n", "log: 3! 8! 20!", "column A", "--clock-is gaps");
        assertWarned("8\n3\n20\n", "log: 8! 11! 31!", "column A", "--clock-is failure-times");
        assertWarned("1 5\n2 7\n3 1\n", "log: 1=5 2=7 3=1", "column A", "column B");
        assertRefused("1 5\n2 7\n3 9\n", LogOptions.DETECT, "column B", "only ever rise");
        assertRefused("1,3,3\n2,4,7\n3,1,8\n", LogOptions.DETECT, "not clear", "--clock");
        assertEquals(
                "log: 3! 7! 8!",
                brief(read(
                        "1,3,3\n2,4,7\n3,1,8\n", with(new Columns(null, "C", ClockKind.FAILURE_TIMES, null, null)))));
    }

    @Test
    void countsThatOnlyRiseAreNamed() throws InputException {
        String text = "week,failures\n1,4\n2,7\n3,9\n";
        assertWarned(text, "log: 1=4 2=7 3=9", "\"failures\"", "--failures-are totals");
        FailureLogs totals = read(text, with(new Columns(null, null, null, null, CountKind.TOTALS)));
        assertEquals("log: 1=4 2=3 3=2", brief(totals));
        assertTrue(totals.warnings().isEmpty());
    }

    @Test
    void aClockThatOnlyRisesIsNamed() throws InputException {
        assertWarned(
                "time,faults\n1,4\n2,2\n3,3\n4,0\n5,1\n", "log: 1=4 2=2 3=3 4=0 5=1", "\"time\"", "interval-lengths");
        assertWarned(
                "time,fault\n1,4\n2,2\n3,3\n4,0\n5,1\n", "log: 1=4 3=2 6=3 10=0 15=1", "\"time\"", "interval-ends");
    }

    @Test
    void columnsThatRepeatOrContradictEachOtherAreNamed() throws InputException {
        assertWarned("FT (ms),FT\n3000,3\n5000,5\n", "log: 3! 5!", "\"FT (ms)\"");
        assertWarned("T,FC,CFC\n1,4,4\n2,2,7\n", "log: 1=4 2=2", "\"CFC\" comes to 7");
        assertWarned("Start,End,Failures\n0,5,4\n8,9,1\n", "log: 5=4 9=1", "row 3", "start at 5");
    }

    @Test
    void allBadCellsAreReportedAtOnce() {
        assertRefused(
                "T,FC\n1,x\n2,-1\n1.5,2\n4,\n5,0.5\n",
                LogOptions.DETECT,
                "row 2, column B \"FC\": \"x\"",
                "row 3, column B \"FC\": \"-1\" is negative",
                "row 4, column A \"T\": Time runs backwards",
                "row 5, column B",
                "row 6, column B");
        assertRefused("T,CFC\n1,5\n2,4\n", LogOptions.DETECT, "row 3", "falls");
    }

    @Test
    void whatIsNoLogIsRefused() {
        assertRefused("module,a,b,x\napi,30,0.01,2\n", LogOptions.DETECT, "No heading", "\"module\"");
        assertRefused("module,a,b\napi,30,0.01\n", LogOptions.DETECT, "log.csv");
        assertRefused("module,hours\napi,30\ndb,40\n", LogOptions.DETECT, "No column gives the failures");
        assertRefused("T,FC\n", LogOptions.DETECT, "no row");
    }
}
