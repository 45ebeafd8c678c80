package org.trda.ui.explorer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String hours;
    public static String hoursInAll;
    public static String openTitle;
    public static String folderGone;
    public static String outside;

    static {
        initializeMessages("org.trda.ui.explorer.messages", Messages.class);
    }

    private Messages() {}
}
