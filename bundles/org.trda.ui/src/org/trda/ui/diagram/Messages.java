package org.trda.ui.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String canvasName;
    public static String dropAbove;
    public static String dropAfter;
    public static String dropBefore;
    public static String dropInside;
    public static String emptyButton;
    public static String emptyGroup;
    public static String emptyHint;
    public static String emptyTitle;
    public static String faults;
    public static String faultsLeft;
    public static String help;
    public static String needed;
    public static String phaseHours;
    public static String pictureName;
    public static String reliability;
    public static String statusErrors;
    public static String statusFaults;
    public static String statusModule;
    public static String statusModules;
    public static String statusNoPlan;
    public static String statusOutOfDate;
    public static String statusPlan;
    public static String tipFaults;
    public static String tipReliability;
    public static String tipWeakest;
    public static String title;
    public static String totalHours;
    public static String weakest;

    static {
        initializeMessages("org.trda.ui.diagram.messages", Messages.class);
    }

    private Messages() {}
}
