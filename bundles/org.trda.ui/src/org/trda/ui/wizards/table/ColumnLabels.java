package org.trda.ui.wizards.table;

import org.trda.exchange.modules.ModuleColumn;

/** The meanings of columns, in the words of the editor. */
final class ColumnLabels {
    private ColumnLabels() {}

    static String of(ModuleColumn column) {
        return switch (column) {
            case SUBSYSTEM -> Messages.columnSubsystem;
            case MODULE -> Messages.columnModule;
            case K -> Messages.columnK;
            case GROWTH_MODEL -> Messages.columnGrowthModel;
            case A -> Messages.columnA;
            case B -> Messages.columnB;
            case HALF_HOURS -> Messages.columnHalfHours;
            case SCALE -> Messages.columnScale;
            case SHAPE -> Messages.columnShape;
            case UNCERTAINTY -> Messages.columnUncertainty;
            case SIZE -> Messages.columnSize;
            case FAULT_DENSITY -> Messages.columnFaultDensity;
            case X -> Messages.columnX;
            case Y -> Messages.columnY;
            case Z -> Messages.columnZ;
            case HOURLY_RATE -> Messages.columnHourlyRate;
            case HOURS_TESTED -> Messages.columnHoursTested;
            case MIN_HOURS -> Messages.columnMinHours;
            case MAX_HOURS -> Messages.columnMaxHours;
            case MIN_RELIABILITY -> Messages.columnMinReliability;
            case DESCRIPTION -> Messages.columnDescription;
        };
    }
}
