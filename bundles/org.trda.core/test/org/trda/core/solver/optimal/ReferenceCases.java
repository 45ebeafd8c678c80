package org.trda.core.solver.optimal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trda.core.growth.Growth;
import org.trda.core.problem.CostCurve;
import org.trda.core.problem.Goal;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Problem;
import org.trda.core.structure.Structure;
import org.trda.core.structure.TimeRule;

/** The synthetic cases whose best plans a separate search has looked for. */
final class ReferenceCases {
    record Case(String name, Problem problem, double bestKnownLog) {}

    private ReferenceCases() {}

    static List<Case> all() {
        return rows("best-known.csv").stream().map(ReferenceCases::read).toList();
    }

    private static Case read(String[] row) {
        List<ModuleSpec> modules = new ArrayList<>();
        Map<String, List<Structure>> groups = new LinkedHashMap<>();
        for (String[] cells : rows(row[0])) {
            double[] p = Arrays.stream(cells)
                    .skip(2)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            groups.computeIfAbsent(cells[0], name -> new ArrayList<>()).add(new Structure.Leaf(modules.size()));
            modules.add(ModuleSpec.of(cells[1], Growth.goelOkumoto(p[0], p[1]), new CostCurve(p[2], p[3], p[4], 0, 0)));
        }
        List<Structure> subsystems = new ArrayList<>();
        groups.values().forEach(members -> subsystems.add(new Structure.Parallel(1, members)));
        Problem problem = new Problem(
                new Structure.Series(subsystems),
                modules,
                Double.parseDouble(row[2]),
                TimeRule.valueOf(row[3]),
                List.of(Long.parseLong(row[1])),
                Goal.mostReliableWithin(Double.parseDouble(row[4])));
        return new Case(row[0] + " under " + row[4], problem, Math.log(Double.parseDouble(row[5])));
    }

    private static List<String[]> rows(String file) {
        try (InputStream in = ReferenceCases.class.getResourceAsStream("cases/" + file)) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return text.lines().skip(1).map(line -> line.split(",")).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
