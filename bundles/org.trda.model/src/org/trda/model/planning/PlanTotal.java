package org.trda.model.planning;

/** The rows on the whole system, below the modules of a plan's table. */
public enum PlanTotal {
    SYSTEM("Whole system"),
    AVAILABLE("Hours available"),
    PERSON_HOURS("Person-hours"),
    FAULTS_FOUND("Faults found"),
    FAULTS_LEFT("Faults left by then"),
    RELIABILITY("Reliability by then"),
    COST("Cost by then");

    private final String label;

    PlanTotal(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
