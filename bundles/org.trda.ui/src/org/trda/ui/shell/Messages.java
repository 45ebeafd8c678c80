package org.trda.ui.shell;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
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
    public static String helpBroken;
    public static String notLocal;
    public static String readOnly;
    public static String revertFailed;
    public static String saveBroken;
    public static String saveFailed;
    public static String typingNotSaved;

    static {
        initializeMessages("org.trda.ui.shell.messages", Messages.class);
    }

    private Messages() {}
}
