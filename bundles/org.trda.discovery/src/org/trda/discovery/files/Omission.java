package org.trda.discovery.files;

/** Why a source file does not count. */
public enum Omission {
    TESTS("tests and fixtures"),
    EXAMPLES("examples and documentation"),
    GENERATED("generated code"),
    VENDORED("vendored code"),
    TOOLING("scripts and build tools"),
    UNBUILT("strays outside the build"),
    EXCLUDED("paths that you excluded");

    private final String label;

    Omission(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
