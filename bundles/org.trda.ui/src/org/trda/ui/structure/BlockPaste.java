package org.trda.ui.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.osgi.util.NLS;
import org.trda.core.problem.Limits;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.model.SoftwareModule;
import org.trda.model.editing.Models;
import org.trda.ui.details.ModuleParameters;
import org.trda.ui.fields.Parameter;

/** Writes a block of cells onto modules, row by row. Every cell is read before any is written. */
public final class BlockPaste {
    /** These move the detection rate, so they go before it. */
    private static final List<Parameter<SoftwareModule>> FIRST =
            List.of(ModuleParameters.GROWTH_MODEL, ModuleParameters.SHAPE);

    private record Write(Parameter<SoftwareModule> parameter, String text, Consumer<SoftwareModule> change) {}

    private final List<Optional<Parameter<SoftwareModule>>> columns;
    private final List<String> problems = new ArrayList<>();

    /** @param columns from the one that the block starts in; empty where a column cannot be typed in */
    public BlockPaste(List<Optional<Parameter<SoftwareModule>>> columns) {
        this.columns = columns;
    }

    /**
     * Changes the modules, and returns new ones for the rows beyond them, which the caller puts into the model.
     *
     * @throws InputException with every bad cell, before anything has changed
     */
    public List<SoftwareModule> write(List<List<String>> block, List<SoftwareModule> modules) throws InputException {
        if (block.size() > Limits.MODULES) {
            throw new InputException(NLS.bind(Messages.tooMany, Figures.hours(Limits.MODULES)));
        }
        boolean hasNames = columns.getFirst().equals(Optional.of(ModuleParameters.NAME));
        List<List<Write>> rows = new ArrayList<>();
        for (List<String> cells : block) {
            boolean isNew = rows.size() >= modules.size();
            rows.add(read(rows.size() + 1, cells, isNew));
            if (isNew && !hasNames && !rows.getLast().isEmpty()) {
                problems.add(NLS.bind(Messages.pastBottom, rows.size()));
                break;
            }
        }
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
        List<SoftwareModule> added = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            if (i < modules.size()) {
                apply(rows.get(i), modules.get(i));
            } else if (!rows.get(i).isEmpty()) {
                added.add(Models.newModule(""));
                apply(rows.get(i), added.getLast());
            }
        }
        return added;
    }

    private List<Write> read(int row, List<String> cells, boolean isNew) {
        if (cells.stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty())) {
            problems.add(NLS.bind(Messages.pastRight, row));
        }
        List<Write> writes = new ArrayList<>();
        for (int i = 0; i < Math.min(cells.size(), columns.size()); i++) {
            String text = cells.get(i);
            Optional<Parameter<SoftwareModule>> parameter = columns.get(i);
            try {
                if (parameter.isPresent() && !(isNew && text.isEmpty())) {
                    writes.add(new Write(
                            parameter.get(), text, parameter.get().parser().parse(text)));
                }
            } catch (InputException bad) {
                // An empty cell clears what may be absent, and leaves the rest alone.
                if (!text.isEmpty()) {
                    problems.add(NLS.bind(Messages.badCell, row, parameter.orElseThrow().label(), bad.getMessage()));
                }
            }
        }
        return writes;
    }

    /** Where two cells give one value, as b and the hours to find half do, the one that was changed wins. */
    private static void apply(List<Write> writes, SoftwareModule module) {
        Predicate<Write> differs = write -> !write.parameter().read(module).equals(write.text());
        List<Write> ordered = writes.stream()
                .sorted(Comparator.comparing((Write write) -> !FIRST.contains(write.parameter()))
                        .thenComparing(write -> !FIRST.contains(write.parameter()) && differs.test(write)))
                .toList();
        for (Write write : ordered) {
            if (differs.test(write)) {
                write.change().accept(module);
            }
        }
    }
}
