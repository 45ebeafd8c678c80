package org.trda.ui.grid;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String copy;
    public static String copyAll;
    public static String paste;
    public static String edit;
    public static String clear;
    public static String change;
    public static String nothingChanged;
    public static String row;
    public static String line;
    public static String unknownName;
    public static String beyondTable;
    public static String tooWide;
    public static String tooMany;
    public static String badCell;

    static {
        initializeMessages("org.trda.ui.grid.messages", Messages.class);
    }

    private Messages() {}
}
