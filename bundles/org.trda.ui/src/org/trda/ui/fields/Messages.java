package org.trda.ui.fields;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String change;
    public static String mixed;
    public static String pasteFailed;
    public static String pasteMore;
    public static String pasteNotes;

    static {
        initializeMessages("org.trda.ui.fields.messages", Messages.class);
    }

    private Messages() {}
}
