package org.trda.ui.wizards.discover;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String window;
    public static String title;
    public static String description;
    public static String updateWindow;
    public static String updateTitle;
    public static String updateDescription;
    public static String reading;
    public static String planning;
    public static String backtesting;
    public static String module;
    public static String lines;
    public static String faults;
    public static String why;
    public static String update;
    public static String whatChanged;
    public static String noChanges;
    public static String budget;
    public static String phases;
    public static String budgetMissing;
    public static String budgetWrong;
    public static String releaseHint;
    public static String byFolder;
    public static String backtest;
    public static String backtestHint;
    public static String include;
    public static String exclude;
    public static String readAgain;
    public static String options;
    public static String optionsTitle;
    public static String pathsHint;
    public static String destinationWrong;
    public static String cancelled;

    static {
        initializeMessages("org.trda.ui.wizards.discover.messages", Messages.class);
    }

    private Messages() {}
}
