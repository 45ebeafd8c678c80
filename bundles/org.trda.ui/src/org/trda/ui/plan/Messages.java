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
    public static String export;
    public static String previewMark;
    public static String madeBy;
    public static String copySummary;
    public static String reliability;
    public static String reliabilityMeaning;
    public static String mission;
    public static String chance;
    public static String chanceMeaning;
    public static String ofTarget;
    public static String hours;
    public static String hoursMeaning;
    public static String hoursLeft;
    public static String hoursOver;
    public static String cost;
    public static String costMeaning;
    public static String capped;
    public static String uncapped;
    public static String evenSplit;
    public static String evenSplitMeaning;
    public static String evenSplitRemark;
    public static String tableTitle;
    public static String copyTable;
    public static String weakestLink;
    public static String sideBySide;
    public static String module;
    public static String searching;
    public static String noAlternatives;
    public static String noCosts;
    public static String searchingShare;
    public static String clickHint;
    public static String whatIf;
    public static String whatIfMeaning;
    public static String budget;
    public static String target;
    public static String costCap;
    public static String none;
    public static String badTarget;
    public static String targetNeeded;
    public static String badCap;
    public static String previewJob;
    public static String previewing;
    public static String preview;
    public static String previewWithCost;
    public static String versus;
    public static String adopt;
    public static String changeGoal;
    public static String adoptUndo;
    public static String discard;

    static {
        initializeMessages("org.trda.ui.plan.messages", Messages.class);
    }

    private Messages() {}
}
