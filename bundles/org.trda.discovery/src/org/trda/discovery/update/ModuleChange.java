package org.trda.discovery.update;

/**
 * What an update did to one module.
 *
 * @param text the details, such as "size 8.0 to 8.4; faults 31 to 33"
 * @param newFaults those that it recorded for code written during test
 */
public record ModuleChange(String module, Kind kind, String text, double newFaults) {
    public enum Kind {
        ADDED("Added"),
        REMOVED("Removed"),
        /** Its code is gone, but it holds something of the user's. */
        ORPHANED("Kept"),
        MOVED("Moved"),
        CHANGED("Changed");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }
}
