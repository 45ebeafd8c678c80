package org.trda.ui.details;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String cost;
    public static String costAxis;
    public static String costFactor;
    public static String costFactorMeaning;
    public static String costOffset;
    public static String costOffsetMeaning;
    public static String costSteepness;
    public static String costSteepnessMeaning;
    public static String curveCaption;
    public static String curveInvalid;
    public static String curveNoCost;
    public static String curvePoint;
    public static String description;
    public static String density;
    public static String densityMeaning;
    public static String densityUnit;
    public static String faults;
    public static String faultsMeaning;
    public static String faultsUnit;
    public static String fromSize;
    public static String groupKind;
    public static String groupKindMeaning;
    public static String groupTitle;
    public static String growth;
    public static String growthModel;
    public static String growthModelMeaning;
    public static String half;
    public static String halfMeaning;
    public static String halfNotPositive;
    public static String hourlyRate;
    public static String hourlyRateMeaning;
    public static String hours;
    public static String hoursAxis;
    public static String hoursTested;
    public static String hoursTestedMeaning;
    public static String inParallel;
    public static String inSeries;
    public static String limits;
    public static String maxHours;
    public static String maxHoursMeaning;
    public static String minHours;
    public static String minHoursMeaning;
    public static String minReliability;
    public static String minReliabilityMeaning;
    public static String minReliabilityUnit;
    public static String moduleTitle;
    public static String modulesTitle;
    public static String name;
    public static String needed;
    public static String neededMeaning;
    public static String neededUnit;
    public static String notes;
    public static String observed;
    public static String perHour;
    public static String plan;
    public static String planOutOfDate;
    public static String rate;
    public static String rateMeaning;
    public static String reliability;
    public static String shape;
    public static String shapeMeaning;
    public static String showingCost;
    public static String showingReliability;
    public static String size;
    public static String sizeMeaning;
    public static String sizeUnit;
    public static String steps;
    public static String systemTitle;
    public static String uncertainty;
    public static String uncertaintyMeaning;
    public static String uncertaintyUnit;

    static {
        initializeMessages("org.trda.ui.details.messages", Messages.class);
    }

    private Messages() {}
}
