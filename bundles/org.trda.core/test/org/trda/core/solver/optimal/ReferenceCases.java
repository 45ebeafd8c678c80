package org.trda.core.solver.optimal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

    /** Systems of nested and of wide groups, under a cost cap. */
    static List<Case> nested() {
        return rows("nested/best-known.csv").stream().map(ReferenceCases::read).toList();
    }

    private static Case read(String[] row) {
        List<ModuleSpec> modules = new ArrayList<>();
        List<List<String>> paths = new ArrayList<>();
        for (String[] cells : rows(row[0])) {
            double[] p = Arrays.stream(cells)
                    .skip(2)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            paths.add(cells[0].equals("(none)") ? List.of() : List.of(cells[0].split(" > ")));
            CostCurve cost = new CostCurve(p[2], p[3], p[4], p.length > 5 ? p[5] : 0, 0);
            modules.add(ModuleSpec.of(cells[1], Growth.goelOkumoto(p[0], p[1]), cost));
        }
        List<Structure> subsystems = members(paths, 0, paths.size(), 0);
        Problem problem = new Problem(
                new Structure.Series(subsystems),
                modules,
                Double.parseDouble(row[2]),
                TimeRule.valueOf(row[3]),
                List.of(Long.parseLong(row[1])),
                Goal.mostReliableWithin(Double.parseDouble(row[4])));
        return new Case(row[0] + " under " + row[4], problem, Math.log(Double.parseDouble(row[5])));
    }

    /** The blocks at this depth of a run of rows, whose paths read like "G1 [2 of 3] > G2 [series]". */
    private static List<Structure> members(List<List<String>> paths, int from, int to, int depth) {
        List<Structure> members = new ArrayList<>();
        for (int start = from, end = from + 1; start < to; start = end++) {
            if (paths.get(start).size() == depth) {
                members.add(new Structure.Leaf(start));
                continue;
            }
            String name = paths.get(start).get(depth);
            while (end < to && paths.get(end).indexOf(name) == depth) {
                end++;
            }
            List<Structure> inside = members(paths, start, end, depth + 1);
            int needed = name.contains(" of ") ? Integer.parseInt(name.replaceAll(".*\\[| of .*", "")) : 1;
            members.add(
                    name.endsWith("[series]") ? new Structure.Series(inside) : new Structure.Parallel(needed, inside));
        }
        return members;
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
