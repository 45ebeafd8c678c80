package org.trda.ui.wizards.create;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    static String modelWindow;
    static String modelTitle;
    static String modelDescription;
    static String nameLabel;
    static String folderLabel;
    static String folderHint;
    static String browse;
    static String startFrom;
    static String empty;
    static String emptySummary;
    static String onlineShop;
    static String onlineShopSummary;
    static String paper;
    static String paperSummary;
    static String defaultProject;
    static String defaultName;
    static String folderMissing;
    static String nameMissing;
    static String nameTaken;
    static String examplesWindow;
    static String examplesTitle;
    static String examplesDescription;

    static {
        initializeMessages("org.trda.ui.wizards.create.messages", Messages.class);
    }

    private Messages() {}
}
