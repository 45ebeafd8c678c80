package org.trda.ui.help;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String back;
    public static String search;
    public static String title;

    static {
        initializeMessages("org.trda.ui.help.messages", Messages.class);
    }

    private Messages() {}
}
