package org.trda.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String allocate;
    public static String brokenHint;
    public static String brokenOpenAsText;
    public static String brokenPage;
    public static String brokenRetry;
    public static String brokenTitle;
    public static String changedKeep;
    public static String changedMessage;
    public static String changedOverwrite;
    public static String changedOverwriteMessage;
    public static String changedReload;
    public static String changedTitle;
    public static String deletedClose;
    public static String deletedMessage;
    public static String deletedTitle;
    public static String help;
    public static String helpBroken;
    public static String helpTitle;
    public static String notLocal;
    public static String planJob;
    public static String preview;
    public static String redo;
    public static String saveBroken;
    public static String saveFailed;
    public static String typing;
    public static String typingNotSaved;
    public static String undo;

    static {
        initializeMessages("org.trda.ui.editor.messages", Messages.class);
    }

    private Messages() {}
}
