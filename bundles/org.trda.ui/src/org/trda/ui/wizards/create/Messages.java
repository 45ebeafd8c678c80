package org.trda.ui.wizards.create;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String modelWindow;
    public static String modelTitle;
    public static String modelDescription;
    public static String nameLabel;
    public static String folderLabel;
    public static String folderHint;
    public static String browse;
    public static String startFrom;
    public static String empty;
    public static String emptySummary;
    public static String onlineShop;
    public static String onlineShopSummary;
    public static String twoPhasesIn;
    public static String twoPhasesInSummary;
    public static String paper;
    public static String paperSummary;
    public static String examplesWindow;
    public static String examplesTitle;
    public static String examplesDescription;

    static {
        initializeMessages("org.trda.ui.wizards.create.messages", Messages.class);
    }

    private Messages() {}
}
