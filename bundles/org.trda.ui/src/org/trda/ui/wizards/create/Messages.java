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
    public static String hoursAre;
    public static String personHours;
    public static String personHoursSummary;
    public static String elapsedHours;
    public static String elapsedHoursSummary;
    public static String lastRelease;
    public static String releaseHours;
    public static String releaseFound;
    public static String releaseEscaped;
    public static String releaseHoursHint;
    public static String releaseFoundHint;
    public static String releaseEscapedHint;
    public static String releaseIncomplete;
    public static String releaseByHand;

    static {
        initializeMessages("org.trda.ui.wizards.create.messages", Messages.class);
    }

    private Messages() {}
}
