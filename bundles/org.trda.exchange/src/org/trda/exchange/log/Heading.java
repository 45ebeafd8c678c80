package org.trda.exchange.log;

import java.util.Arrays;
import java.util.Set;
import org.trda.exchange.table.Headers;

/** What a column's heading says of it. The short names are those of SFRAT, C-SFRAT and pysrat. */
enum Heading {
    MODULE("module modules modulename component components componentname"),
    /** Names the module beside a count, but in a list of bugs it would name the bug. */
    NAME("name subsystem service"),
    PHASE("phase phasenumber testphase"),
    FAILURE_TIME("ft failuretime failuretimes timeoffailure failedat failurehour cumulativefailuretime"),
    GAP("if gap gaps tbf timebetweenfailures hoursbetweenfailures interfailure interfailuretime interfailuretimes"
            + " timesincelastfailure"),
    INTERVAL_START("start starttime intervalstart from"),
    INTERVAL_END("t to end endtime intervalend endofinterval elapsed elapsedtime elapsedhours cumulativetime"
            + " cumulativehours cumulativetesthours cumulativetesttime hourssofar"),
    INTERVAL_LENGTH("it length intervallength duration effort testeffort hoursspent spent actualhours realhours"),
    /** A running clock in some logs, the length of each row in others. */
    TIME("time times hours hour testhours hourstested testinghours testtime executiontime cputime cpuhours"
            + " seconds minutes days weeks months"),
    /** Numbers the intervals, so it is the clock only where nothing measures them. */
    PERIOD("day week month interval period sprint iteration"),
    DATE("date created createdat createdon createddate datecreated creationdate creationtime creationts opened"
            + " openedat opendate dateopened reported reportedat reportedon reporteddate datereported submitted"
            + " datefound foundon timestamp"),
    COUNT("fc failures fault faults bugs defects errors count counts failurecount faultcount bugcount defectcount"
            + " numberoffailures numberoffaults numberofbugs failuresfound faultsfound bugsfound defectsfound"
            + " newfailures newbugs found"),
    TOTAL("cfc cumulative cumulativefailures cumulativefaults cumulativebugs cumulativedefects cumulativecount"
            + " cumulativefailurecount runningtotal total totalfailures totalfaults totalbugs failuressofar"),
    /** 1 where a row ends in a failure, 0 where it ends without. */
    INDICATOR("indicator"),
    /** Numbers or names the rows, and so measures nothing. */
    SERIAL("fn n no nr number failure failurenumber failureno id bugid issueid key issuekey row index"),
    UNKNOWN("");

    private final Set<String> keys;

    Heading(String keys) {
        this.keys = keys.isEmpty() ? Set.of() : Set.of(keys.split(" "));
    }

    static Heading of(String text) {
        String key = Headers.key(text);
        return Arrays.stream(values())
                .filter(heading -> heading.keys.contains(key))
                .findFirst()
                .orElse(UNKNOWN);
    }
}
