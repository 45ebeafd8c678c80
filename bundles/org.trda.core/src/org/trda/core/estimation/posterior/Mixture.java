package org.trda.core.estimation.posterior;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.trda.core.growth.Growth;
import org.trda.core.growth.Remainder;

/** Weighted courses of one module, and the one curve that stands for them in a plan. */
public record Mixture(List<Part> parts) {
    /** A course and its weight. Weights need not add up to 1. */
    public record Part(Course course, double weight) {}

    /** With equal weights. */
    public static Mixture of(List<Course> courses) {
        return new Mixture(courses.stream().map(course -> new Part(course, 1)).toList());
    }

    double mean(ToDoubleFunction<Course> quantity) {
        double sum = 0;
        double weights = 0;
        for (Part part : parts) {
            sum += part.weight() * quantity.applyAsDouble(part.course());
            weights += part.weight();
        }
        return sum / weights;
    }

    double geometricMean(ToDoubleFunction<Course> quantity) {
        return Math.exp(mean(course -> Math.log(Math.max(Double.MIN_NORMAL, quantity.applyAsDouble(course)))));
    }

    public Growth meanCurve(Evidence evidence) {
        return Remainder.matching(
                evidence.guess(),
                evidence.now(),
                mean(course -> course.intensity(evidence.now())),
                hour -> mean(course -> course.faultsLeft(hour)));
    }

    Growth typicalCurve(Evidence evidence) {
        return Remainder.matching(
                evidence.guess(),
                evidence.now(),
                geometricMean(course -> course.intensity(evidence.now())),
                hour -> geometricMean(course -> course.faultsLeft(hour)));
    }
}
