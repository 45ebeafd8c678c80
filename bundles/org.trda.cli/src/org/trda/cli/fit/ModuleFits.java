package org.trda.cli.fit;

import org.trda.core.estimation.FitReport;

/** The fits to one module's log. */
record ModuleFits(String name, FitReport report) {}
