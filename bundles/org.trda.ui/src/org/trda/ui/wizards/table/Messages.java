package org.trda.ui.wizards.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String window;
    public static String sourceTitle;
    public static String sourceDescription;
    public static String columnsTitle;
    public static String columnsDescription;
    public static String headerRow;
    public static String noHeader;
    public static String row;
    public static String column;
    public static String readAs;
    public static String values;
    public static String leaveOut;
    public static String needNames;
    public static String targetTitle;
    public static String targetDescription;
    public static String checking;
    public static String made;
    public static String updated;
    public static String errors;
    public static String warnings;
    public static String editLabel;
    public static String unreadable;

    static {
        initializeMessages("org.trda.ui.wizards.table.messages", Messages.class);
    }

    private Messages() {}
}
