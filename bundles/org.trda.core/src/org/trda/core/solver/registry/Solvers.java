package org.trda.core.solver.registry;

import java.util.List;
import java.util.Optional;
import org.trda.core.solver.Solver;
import org.trda.core.solver.evolution.EvolutionSolver;
import org.trda.core.solver.optimal.OptimalSolver;

/** The list of solvers. */
public final class Solvers {
    public static final List<Solver> ALL = List.of(new OptimalSolver(), new EvolutionSolver());

    private Solvers() {}

    public static Optional<Solver> byId(String id) {
        return ALL.stream().filter(solver -> solver.id().equals(id)).findFirst();
    }
}
