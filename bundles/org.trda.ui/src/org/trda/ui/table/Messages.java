package org.trda.ui.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String byPhase;
    public static String cell;
    public static String columns;
    public static String columnsAll;
    public static String columnsBasic;
    public static String count;
    public static String delete;
    public static String duplicate;
    public static String empty;
    public static String filter;
    public static String group;
    public static String groupMeaning;
    public static String help;
    public static String hint;
    public static String noMatch;
    public static String paste;
    public static String pastBottom;
    public static String planned;
    public static String plannedMeaning;
    public static String plannedOutOfDate;
    public static String reliability;
    public static String setValueMessage;
    public static String setValueTitle;
    public static String title;
    public static String faultsLeft;
    public static String reason;
    public static String reasonMeaning;

    static {
        initializeMessages("org.trda.ui.table.messages", Messages.class);
    }

    private Messages() {}
}
