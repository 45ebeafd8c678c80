package org.trda.ui.details;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String costAxis;
    public static String curveCaption;
    public static String curveInvalid;
    public static String curveNoCost;
    public static String curvePoint;
    public static String groupTitle;
    public static String hoursAxis;
    public static String moduleTitle;
    public static String modulesTitle;
    public static String observed;
    public static String plan;
    public static String planOutOfDate;
    public static String reliability;
    public static String showingCost;
    public static String steps;
    public static String systemTitle;
    public static String reason;
    public static String folder;
    public static String faultsLeft;
    public static String curvePointFaults;
    public static String showingGain;
    public static String welcome;

    static {
        initializeMessages("org.trda.ui.details.messages", Messages.class);
    }

    private Messages() {}
}
