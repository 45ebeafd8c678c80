package org.trda.ui.structure;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String addParallel;
    public static String addSeries;
    public static String clipboard;
    public static String copy;
    public static String cut;
    public static String delete;
    public static String duplicate;
    public static String groupParallel;
    public static String groupSeries;
    public static String move;
    public static String newGroup;
    public static String newModule;
    public static String parallelGroup;
    public static String paste;
    public static String rename;
    public static String seriesGroup;
    public static String tooDeep;
    public static String ungroup;
    public static String unnamed;

    static {
        initializeMessages("org.trda.ui.structure.messages", Messages.class);
    }

    private Messages() {}
}
