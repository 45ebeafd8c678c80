package org.trda.ui.outline;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String needed;
    public static String range;
    public static String unit;

    static {
        initializeMessages("org.trda.ui.outline.messages", Messages.class);
    }

    private Messages() {}
}
