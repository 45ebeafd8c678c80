package org.trda.ui.fields;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String change;
    public static String notAChoice;
    public static String notText;
    public static String tooLarge;
    public static String mixed;

    static {
        initializeMessages("org.trda.ui.fields.messages", Messages.class);
    }

    private Messages() {}
}
