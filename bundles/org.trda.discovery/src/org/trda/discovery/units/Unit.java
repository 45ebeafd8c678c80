package org.trda.discovery.units;

import java.util.List;

/**
 * What a build file declares.
 *
 * @param name empty where the folder's name serves
 * @param sources folders of its code outside its own
 * @param tests folders that hold its tests
 */
record Unit(String folder, String name, Role role, List<String> sources, List<String> tests) {
    enum Role {
        /** It is built as one piece. */
        WHOLE,
        /** Its folders are built apart, as Go's packages are. */
        PACKAGES,
        /** It only lists other units, or tests them. */
        NO_PRODUCT
    }

    Unit(String folder, String name, Role role) {
        this(folder, name, role, List.of(), List.of());
    }

    static Unit ofTests(String folder) {
        return new Unit(folder, "", Role.NO_PRODUCT, List.of(), List.of(folder));
    }
}
