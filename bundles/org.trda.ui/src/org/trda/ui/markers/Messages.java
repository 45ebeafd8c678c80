package org.trda.ui.markers;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String finding;
    public static String job;
    public static String more;

    static {
        initializeMessages("org.trda.ui.markers.messages", Messages.class);
    }

    private Messages() {}
}
