package org.trda.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String allocate;
    public static String brokenTitle;
    public static String help;
    public static String helpTitle;
    public static String planJob;
    public static String preview;
    public static String redo;
    public static String revert;
    public static String typing;
    public static String undo;

    static {
        initializeMessages("org.trda.ui.editor.messages", Messages.class);
    }

    private Messages() {}
}
