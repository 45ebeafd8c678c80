package org.trda.ui.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String title;
    public static String help;
    public static String noModules;
    public static String noModulesHint;
    public static String goToSystem;
    public static String hasErrors;
    public static String goToError;
    public static String reading;
    public static String noPlan;
    public static String noPlanHint;
    public static String allocate;
    public static String previewMark;
    public static String copySummary;
    public static String tableTitle;
    public static String copyTable;
    public static String weakestLink;
    public static String module;
    public static String searching;
    public static String noAlternatives;
    public static String searchingShare;
    public static String clickHint;
    public static String whatIf;
    public static String whatIfMeaning;
    public static String budget;
    public static String target;
    public static String none;
    public static String targetNeeded;
    public static String previewJob;
    public static String previewing;
    public static String preview;
    public static String versus;
    public static String adopt;
    public static String changeGoal;
    public static String adoptUndo;
    public static String discard;
    public static String more;
    public static String moreMeaning;
    public static String pin;
    public static String unpin;
    public static String unpinAll;
    public static String pinHint;
    public static String pinnedHint;
    public static String nothingToPin;
    public static String pinInPreview;
    public static String pinsClash;
    public static String workHarder;
    public static String faultsTitle;
    public static String faultsCaption;
    public static String scheduleTitle;
    public static String testersTitle;
    public static String testersCaption;
    public static String budgetChart;
    public static String frontChart;

    static {
        initializeMessages("org.trda.ui.plan.messages", Messages.class);
    }

    private Messages() {}
}
