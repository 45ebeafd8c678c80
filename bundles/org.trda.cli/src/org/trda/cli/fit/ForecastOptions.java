package org.trda.cli.fit;

import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.cli.options.OptionValues;
import org.trda.cli.options.UsageException;
import picocli.CommandLine.Option;

/** The options of {@code trda fit} that ask what more testing will find. */
final class ForecastOptions {
    /** Far beyond any log's clock, and small enough that a curve's arithmetic stays finite. */
    private static final double LARGEST = 1e15;

    /** At least one of the two is present. */
    record Question(OptionalDouble ahead, OptionalDouble rate) {}

    @Option(
            names = "--ahead",
            paramLabel = "TIME",
            description = "Forecast the failures in the next TIME on the log's clock, and try that on the log's past.")
    private @Nullable String ahead;

    @Option(
            names = "--until-rate",
            paramLabel = "RATE",
            description = "Forecast how much more testing brings the failures per unit of time under RATE.")
    private @Nullable String rate;

    Optional<Question> question() throws UsageException {
        return ahead == null && rate == null
                ? Optional.empty()
                : Optional.of(new Question(positive("--ahead", ahead), positive("--until-rate", rate)));
    }

    private static OptionalDouble positive(String option, @Nullable String text) throws UsageException {
        if (text == null) {
            return OptionalDouble.empty();
        }
        double value = OptionValues.decimal(option, text);
        if (!(value > 0 && value <= LARGEST)) {
            throw new UsageException(option + " must be above 0 and at most 1e15, but is '" + text + "'.");
        }
        return OptionalDouble.of(value);
    }
}
