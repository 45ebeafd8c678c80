package org.trda.ui.allocate;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String title;
    public static String undoLabel;
    public static String job;
    public static String badTyping;
    public static String hasErrors;
    public static String moreErrors;
    public static String show;
    public static String allocateAgain;
    public static String cancel;
    public static String running;
    public static String outOfDate;
    public static String phaseClosed;

    static {
        initializeMessages("org.trda.ui.allocate.messages", Messages.class);
    }

    private Messages() {}
}
