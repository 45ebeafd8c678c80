package org.trda.model.progress;

import java.util.List;
import java.util.stream.Collectors;
import org.trda.core.estimation.FailureLog;
import org.trda.core.estimation.Stretch;
import org.trda.core.text.Figures;
import org.trda.model.Observation;
import org.trda.model.SoftwareModule;
import org.trda.model.TrdaFactory;

/** Stores logs in a module, in order of phase. */
final class Observations {
    private Observations() {}

    /** Puts an unbroken log in place of whatever the module holds for this phase. */
    static void replace(SoftwareModule module, int phase, FailureLog log) {
        List<Observation> all = module.getObservations();
        all.removeAll(all.stream().filter(old -> old.getPhase() == phase).collect(Collectors.toSet()));
        int place = (int) all.stream().takeWhile(old -> old.getPhase() < phase).count();
        all.addAll(
                place,
                log.stretches().stream()
                        .map(stretch -> observation(phase, stretch))
                        .toList());
    }

    private static Observation observation(int phase, Stretch stretch) {
        Observation observation = TrdaFactory.eINSTANCE.createObservation();
        observation.setPhase(phase);
        observation.setHours(withoutNoise(stretch.hours()));
        observation.setFailures(stretch.failures());
        observation.setEndsInFailure(stretch.endsInFailure());
        return observation;
    }

    /** A difference of two times, such as 0.3 − 0.1, should be saved as 0.2. */
    private static double withoutNoise(double hours) {
        return Double.parseDouble(Figures.significant(hours, 10));
    }
}
