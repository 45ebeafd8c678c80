package org.trda.cli.fit;

import java.util.Optional;
import org.trda.core.estimation.FitReport;

/** The fits to one module's log, and its forecast where one is asked for. */
record ModuleFits(String name, FitReport report, Optional<ModuleForecast> forecast) {}
