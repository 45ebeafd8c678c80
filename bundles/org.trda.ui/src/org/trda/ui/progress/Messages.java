package org.trda.ui.progress;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String title;
    public static String help;
    public static String noPlan;
    public static String noPlanHint;
    public static String allocate;
    public static String noFaults;
    public static String fitJob;
    public static String adoptFit;
    public static String adoptFitMeaning;
    public static String removeHistory;
    public static String openTitle;
    public static String closedTitle;
    public static String openHint;
    public static String closedHint;
    public static String allClosedHint;
    public static String phase;
    public static String results;
    public static String fill;
    public static String fillMeaning;
    public static String importResults;
    public static String importMeaning;
    public static String importHistory;
    public static String historyMeaning;
    public static String close;
    public static String closeUndo;
    public static String reopen;
    public static String reopenUndo;
    public static String unrecorded;
    public static String andMore;
    public static String closeAnyway;
    public static String totals;
    public static String module;
    public static String planned;
    public static String plannedMeaning;
    public static String actual;
    public static String actualMeaning;
    public static String failures;
    public static String failuresMeaning;
    public static String tooManyFailures;
    public static String changesTitle;
    public static String changesJob;
    public static String changes;
    public static String largestChanges;
    public static String noChanges;
    public static String copyChanges;
    public static String hours;
    public static String hoursBefore;
    public static String hoursNow;
    public static String reason;
    public static String newFaults;
    public static String addNewFaults;
    public static String newFaultsMeaning;
    public static String days;
    public static String uncounted;
    public static String lookAhead;
    public static String nextHours;
    public static String wantedRate;
    public static String lookAheadHint;
    public static String notPositive;
    public static String forecastJob;
    public static String forecasting;
    public static String hasErrors;
    public static String personHours;

    static {
        initializeMessages("org.trda.ui.progress.messages", Messages.class);
    }

    private Messages() {}
}
