package org.trda.ui.settings;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String title;
    public static String help;
    public static String system;
    public static String name;
    public static String nameMeaning;
    public static String description;
    public static String missionTime;
    public static String hoursOfOperation;
    public static String missionTimeMeaning;
    public static String timeRule;
    public static String timeRuleMeaning;
    public static String sideBySide;
    public static String oneAfterAnother;
    public static String goal;
    public static String goalMeaning;
    public static String mostReliable;
    public static String leastCost;
    public static String fewestHours;
    public static String target;
    public static String zeroToOne;
    public static String targetMeaning;
    public static String costCap;
    public static String costUnits;
    public static String costCapMeaning;
    public static String solver;
    public static String solverMeaning;
    public static String seed;
    public static String seedMeaning;
    public static String population;
    public static String plans;
    public static String populationMeaning;
    public static String generations;
    public static String perPhase;
    public static String generationsMeaning;
    public static String strategy;
    public static String strategyMeaning;
    public static String scale;
    public static String zeroToTwo;
    public static String scaleMeaning;
    public static String crossover;
    public static String crossoverMeaning;
    public static String threshold;
    public static String thresholdMeaning;
    public static String budgetTitle;
    public static String budget;
    public static String testHours;
    public static String budgetMeaning;
    public static String belowClosed;
    public static String badHours;
    public static String phaseCount;
    public static String phaseCountMeaning;
    public static String badPhaseCount;
    public static String phasesMeaning;
    public static String phase;
    public static String hours;
    public static String hoursMeaning;
    public static String state;
    public static String closed;
    public static String open;
    public static String addPhase;
    public static String removePhase;
    public static String splitEvenly;

    static {
        initializeMessages("org.trda.ui.settings.messages", Messages.class);
    }

    private Messages() {}
}
