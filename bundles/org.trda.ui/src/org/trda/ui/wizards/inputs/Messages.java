package org.trda.ui.wizards.inputs;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String file;
    public static String fileHint;
    public static String logHint;
    public static String browse;
    public static String tables;
    public static String allFiles;
    public static String sheet;
    public static String encoding;
    public static String decimal;
    public static String detect;
    public static String point;
    public static String comma;
    public static String chooseEncoding;
    public static String chooseDecimal;
    public static String badPath;
    public static String previewEmpty;
    public static String previewSize;
    public static String previewPart;
    public static String noModel;
    public static String newModel;
    public static String folder;
    public static String fileName;
    public static String budget;
    public static String phases;
    public static String badBudget;
    public static String updateModel;
    public static String model;
    public static String reload;
    public static String reading;
    public static String cancelled;

    static {
        initializeMessages("org.trda.ui.wizards.inputs.messages", Messages.class);
    }

    private Messages() {}
}
