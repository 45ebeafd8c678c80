package org.trda.exchange.modules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.trda.core.text.Figures;
import org.trda.exchange.table.Csv;
import org.trda.exchange.table.Xlsx;
import org.trda.model.Block;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;

/**
 * A model as a module table, which imports to the same structure and modules.
 *
 * @param rows the header, then a row for each module; a cell is a {@link Number} or text
 * @param losses a sentence on each part of the structure and the modules that the table cannot hold
 */
public record ModuleExport(List<List<Object>> rows, List<String> losses) {
    private static final List<ModuleColumn> ALWAYS =
            List.of(ModuleColumn.SUBSYSTEM, ModuleColumn.MODULE, ModuleColumn.A, ModuleColumn.B);

    private record Placed(SoftwareModule module, String subsystem, String k) {}

    public static ModuleExport of(SystemModel model) {
        List<Placed> placed = placed(model);
        List<ModuleColumn> columns = ModuleColumn.ALL.stream()
                .filter(column -> isNeeded(column, placed))
                .toList();
        return new ModuleExport(
                rows(columns.stream().map(ModuleColumn::header).toList(), columns, placed), losses(model));
    }

    /** The model under the headings of the table that it was read from, to show how each was understood. */
    public static List<List<Object>> preview(SystemModel model, ColumnMap table) {
        List<String> headings = table.meanings().entrySet().stream()
                .map(column -> table.name(column.getKey()).isEmpty()
                        ? column.getValue().label()
                        : table.name(column.getKey()))
                .toList();
        return rows(headings, List.copyOf(table.meanings().values()), placed(model));
    }

    private static List<List<Object>> rows(List<String> headings, List<ModuleColumn> columns, List<Placed> placed) {
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.<Object>copyOf(headings));
        placed.forEach(one ->
                rows.add(columns.stream().map(column -> value(column, one)).toList()));
        return rows;
    }

    private static List<Placed> placed(SystemModel model) {
        Group root = model.getStructure();
        List<Placed> placed = new ArrayList<>();
        if (root.getKind() == GroupKind.SERIES) {
            placeMembers(root, "", PathStep.NO_SUBSYSTEM, "", placed);
        } else {
            String path = new PathStep(PathStep.SYSTEM, Optional.of(Arrangement.of(root)), 1).text();
            placeMembers(root, path + PathStep.SEPARATOR, path, "", placed);
        }
        return placed;
    }

    public byte[] toCsv() {
        return Csv.toFile(Csv.write(rows));
    }

    public byte[] toXlsx() {
        return Xlsx.write(List.of(tab()));
    }

    public Xlsx.Tab tab() {
        return new Xlsx.Tab("Modules", rows, false);
    }

    /** @param prefix what the paths of the groups inside start with */
    private static void placeMembers(Group group, String prefix, String subsystem, String k, List<Placed> placed) {
        Map<String, Integer> namesakes = new HashMap<>();
        if (prefix.isEmpty()) {
            namesakes.put(PathStep.SYSTEM, 1);
        }
        for (Block member : group.getMembers()) {
            if (member instanceof SoftwareModule module) {
                placed.add(new Placed(module, subsystem, k));
            } else if (member instanceof Group inner) {
                place(inner, prefix, namesakes.merge(PathStep.key(inner.getName()), 1, Integer::sum), placed);
            }
        }
    }

    /** A group of modules alone has its arrangement in the k column, if its name is enough to find it. */
    private static void place(Group group, String prefix, int ordinal, List<Placed> placed) {
        Arrangement arrangement = Arrangement.of(group);
        String name = group.getName().strip();
        boolean plain = ordinal == 1
                && !name.isEmpty()
                && !ModuleRow.meansNothing(name)
                && group.getMembers().stream().noneMatch(Group.class::isInstance);
        String path = prefix + new PathStep(name, plain ? Optional.empty() : Optional.of(arrangement), ordinal).text();
        String k = plain && !arrangement.agreesWith(Arrangement.PARALLEL) ? arrangement.text() : "";
        placeMembers(group, path + PathStep.SEPARATOR, path, k, placed);
    }

    private static boolean isNeeded(ModuleColumn column, List<Placed> placed) {
        return ALWAYS.contains(column)
                || placed.stream()
                        .anyMatch(one -> column.equals(ModuleColumn.K)
                                ? !one.k().isEmpty()
                                : column.stored()
                                        .filter(parameter -> one.module().eIsSet(parameter.feature()))
                                        .isPresent());
    }

    private static Object value(ModuleColumn column, Placed placed) {
        if (column.parameter().isEmpty()) {
            return column.equals(ModuleColumn.K) ? placed.k() : placed.subsystem();
        }
        Object value = column.parameter().get().get(placed.module());
        return value == null ? "" : value;
    }

    private static List<String> losses(SystemModel model) {
        List<Block> blocks = Models.blocks(model);
        List<String> losses = new ArrayList<>();
        note(
                blocks,
                block -> block instanceof Group group && Models.modules(group).isEmpty(),
                "groups with no module",
                losses);
        note(
                blocks,
                block -> block instanceof Group && !block.getDescription().isEmpty(),
                "descriptions of groups",
                losses);
        note(
                List.of(model.getStructure()),
                block -> !block.getName().isEmpty(),
                "the name of the outermost group",
                losses);
        note(
                blocks,
                block -> block instanceof SoftwareModule module
                        && !module.getObservations().isEmpty(),
                "recorded hours and failures",
                losses);
        note(
                blocks,
                block -> block.getDescription().length() > Xlsx.LONGEST_TEXT,
                "a description of over " + Figures.count(Xlsx.LONGEST_TEXT, "character") + " in a workbook",
                losses);
        return losses;
    }

    private static void note(List<Block> blocks, Predicate<Block> loses, String what, List<String> losses) {
        List<Block> losing = blocks.stream().filter(loses).toList();
        if (!losing.isEmpty()) {
            String others = losing.size() > 1 ? " and " + Figures.count(losing.size() - 1, "other") : "";
            losses.add("A module table cannot hold " + what + " (\""
                    + losing.getFirst().getName() + "\"" + others + ").");
        }
    }
}
