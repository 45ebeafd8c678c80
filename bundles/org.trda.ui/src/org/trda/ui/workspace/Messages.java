package org.trda.ui.workspace;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String defaultName;
    public static String defaultProject;
    public static String folderMissing;
    public static String nameMissing;
    public static String nameTaken;
    public static String notAFolder;
    public static String pictureNotSaved;
    public static String savePicture;

    static {
        initializeMessages("org.trda.ui.workspace.messages", Messages.class);
    }

    private Messages() {}
}
