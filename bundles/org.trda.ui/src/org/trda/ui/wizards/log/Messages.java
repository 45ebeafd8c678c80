package org.trda.ui.wizards.log;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String window;
    public static String editHistory;
    public static String editPhase;
    public static String unreadable;
    public static String filesTitle;
    public static String filesDescription;
    public static String others;
    public static String all;
    public static String none;
    public static String otherSheet;
    public static String readingTitle;
    public static String readingDescription;
    public static String detect;
    public static String detected;
    public static String noColumn;
    public static String module;
    public static String clock;
    public static String clockKind;
    public static String failures;
    public static String countKind;
    public static String hoursPerUnit;
    public static String until;
    public static String untilHint;
    public static String hoursPerDay;
    public static String hoursPerDayHint;
    public static String dateOrder;
    public static String dayFirst;
    public static String monthFirst;
    public static String from;
    public static String to;
    public static String dateHint;
    public static String badDate;
    public static String chooseAbove;
    public static String cannotRead;
    public static String readCount;
    public static String logColumn;
    public static String hoursColumn;
    public static String failuresColumn;
    public static String intervalsColumn;
    public static String startColumn;
    public static String timedStretch;
    public static String countedStretch;
    public static String useTitle;
    public static String useDescription;
    public static String purpose;
    public static String history;
    public static String results;
    public static String closedResults;
    public static String single;
    public static String byName;
    public static String create;
    public static String adopt;
    public static String close;
    public static String moduleColumn;
    public static String outcomeColumn;
    public static String statusColumn;
    public static String plannedColumn;
    public static String newModule;
    public static String oldModule;
    public static String replaced;
    public static String recorded;
    public static String fitting;
    public static String reading;
    public static String cannotUse;
    public static String next;

    static {
        initializeMessages("org.trda.ui.wizards.log.messages", Messages.class);
    }

    private Messages() {}
}
