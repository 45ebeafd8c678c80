package org.trda.ui.settings;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String title;
    public static String help;
    public static String budgetTitle;
    public static String phasesMeaning;
    public static String phase;
    public static String state;
    public static String closed;
    public static String open;
    public static String addPhase;
    public static String removePhase;
    public static String splitEvenly;
    public static String dates;
    public static String datedMeaning;
    public static String badHours;

    static {
        initializeMessages("org.trda.ui.settings.messages", Messages.class);
    }

    private Messages() {}
}
