package org.trda.ui.discover;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String title;
    public static String openFolder;
    public static String openFolderHint;
    public static String codeOf;
    public static String whichModel;
    public static String notLocal;

    static {
        initializeMessages("org.trda.ui.discover.messages", Messages.class);
    }

    private Messages() {}
}
