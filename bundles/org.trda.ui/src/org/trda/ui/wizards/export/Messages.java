package org.trda.ui.wizards.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String window;
    public static String title;
    public static String description;
    public static String model;
    public static String what;
    public static String page;
    public static String pageSummary;
    public static String workbook;
    public static String workbookSummary;
    public static String csv;
    public static String csvSummary;
    public static String modulesWorkbook;
    public static String modulesCsv;
    public static String modulesSummary;
    public static String modulesCsvSummary;
    public static String file;
    public static String browse;
    public static String replan;
    public static String open;
    public static String noPlan;
    public static String outOfDate;
    public static String hasErrors;
    public static String fileMissing;
    public static String fileRelative;
    public static String fileExtension;
    public static String replaceTitle;
    public static String replace;
    public static String replaceButton;
    public static String working;
    public static String preview;
    public static String ofPreview;
    public static String notOfPreview;

    static {
        initializeMessages("org.trda.ui.wizards.export.messages", Messages.class);
    }

    private Messages() {}
}
