package org.trda.core.growth;

import java.util.List;
import java.util.Optional;

/** The list of growth models. */
public final class GrowthModels {
    public static final GrowthModel GOEL_OKUMOTO = new GoelOkumoto();

    public static final List<GrowthModel> ALL =
            List.of(GOEL_OKUMOTO, new DelayedS(), new InflectionS(), new Weibull(), new MusaOkumoto());

    private GrowthModels() {}

    public static Optional<GrowthModel> byId(String id) {
        return ALL.stream().filter(model -> model.id().equals(id)).findFirst();
    }
}
