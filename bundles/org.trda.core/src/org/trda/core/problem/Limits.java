package org.trda.core.problem;

/** The sizes past which input is refused. They lie well above real use and fit a 512 MB heap. */
public final class Limits {
    public static final int MODULES = 50_000;
    public static final int NESTING = 50;
    public static final int PHASES = 1_000;

    /** Modules times phases. */
    public static final int PLAN_CELLS = 1_000_000;

    public static final int OBSERVATIONS = 500_000;
    public static final long HOURS = 1_000_000_000L;
    public static final int FRONT_PLANS = 1_000;
    public static final long FILE_BYTES = 64L << 20;

    private Limits() {}
}
