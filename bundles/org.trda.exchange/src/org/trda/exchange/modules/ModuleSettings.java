package org.trda.exchange.modules;

import static org.trda.exchange.modules.ModuleColumn.A;
import static org.trda.exchange.modules.ModuleColumn.B;
import static org.trda.exchange.modules.ModuleColumn.FAULT_DENSITY;
import static org.trda.exchange.modules.ModuleColumn.HALF_HOURS;
import static org.trda.exchange.modules.ModuleColumn.SCALE;
import static org.trda.exchange.modules.ModuleColumn.SIZE;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trda.core.growth.GrowthModel;
import org.trda.core.growth.GrowthModels;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Cell;
import org.trda.exchange.table.Headers;
import org.trda.exchange.table.NumberReader;
import org.trda.model.SoftwareModule;
import org.trda.model.parameters.Couplings;
import org.trda.model.parameters.Descriptor;
import org.trda.model.parameters.ModuleParameters;
import org.trda.model.parameters.ValueType;

/** Gives a module the settings in its row. An empty cell changes nothing; "none" clears a setting. */
final class ModuleSettings {
    /** Two ways of giving one value may differ by rounding. */
    private static final double TOLERANCE = 0.01;

    private final NumberReader numbers;
    private final Remarks remarks;

    ModuleSettings(ColumnMap columns, Remarks remarks) {
        this.remarks = remarks;
        numbers = columns.sheet()
                .numbers(
                        columns.dataRows(),
                        columns.meanings().keySet().stream()
                                .filter(column -> columns.meanings().get(column).isNumeric())
                                .toList());
    }

    /** Returns the columns that could not be read. */
    Set<ModuleColumn> apply(ModuleRow row, SoftwareModule module, boolean isNew) {
        Set<ModuleColumn> bad = new HashSet<>();
        for (ModuleColumn column : row.positions().keySet()) {
            Cell cell = row.cell(column);
            try {
                if (!cell.isEmpty() && column.stored().isPresent()) {
                    set(module, column.stored().get(), cell);
                }
            } catch (InputException e) {
                remarks.error(cell, e.getMessage());
                bad.add(column);
            }
        }
        if (!bad.contains(A) && !bad.contains(SIZE) && !bad.contains(FAULT_DENSITY)) {
            deriveFaults(row, module, isNew);
        }
        if (!bad.contains(B)) {
            deriveRate(row, module, isNew);
        }
        return bad;
    }

    /** A row says all of its values at once, so only a new growth model, which comes first, changes others. */
    private void set(SoftwareModule module, Descriptor<SoftwareModule> parameter, Cell cell) throws InputException {
        boolean isNeeded = parameter == ModuleParameters.FAULTS || parameter == ModuleParameters.RATE;
        boolean clears = !isNeeded && parameter.type() != ValueType.TEXT && ModuleRow.meansNothing(cell.text());
        Object cleared = parameter.feature().getDefaultValue();
        if (parameter == ModuleParameters.GROWTH_MODEL) {
            parameter.set(module, clears ? cleared : growthModel(cell.text()));
        } else if (parameter.type() == ValueType.TEXT) {
            parameter.store(module, cell.text());
        } else {
            parameter.store(
                    module,
                    clears
                            ? cleared
                            : parameter.parse(cell.text(), text -> numbers.decimal(cell), text -> numbers.whole(cell)));
        }
    }

    private static String growthModel(String text) throws InputException {
        String key = Headers.key(text).replaceFirst("(shaped)?(model)?$", "");
        for (GrowthModel model : GrowthModels.ALL) {
            String initials = Stream.of(model.id().split("-"))
                    .map(word -> word.substring(0, 1))
                    .collect(Collectors.joining());
            if (key.equals(Headers.key(model.id())) || key.equals(initials)) {
                return model.id();
            }
        }
        throw new InputException(Cell.quote(text) + " is no growth model. The models are "
                + GrowthModels.ALL.stream().map(GrowthModel::id).collect(Collectors.joining(", ")) + ".");
    }

    private void deriveFaults(ModuleRow row, SoftwareModule module, boolean isNew) {
        double product = Couplings.sizeTimesDensity(module).orElse(Double.NaN);
        boolean sized = !Double.isNaN(product);
        boolean rowSizes = row.gives(SIZE) || row.gives(FAULT_DENSITY);
        if (!row.gives(A)) {
            if (sized && rowSizes) {
                module.setA(product);
            } else if (isNew) {
                missing(row, A, SIZE, "the expected faults");
            }
        } else if (sized && differs(module.getA(), product)) {
            if (rowSizes) {
                remarks.warning(
                        row.cell(A),
                        Cell.quote(row.text(A)) + " is used, though size times fault density is "
                                + Figures.number(product) + ". The density is left out.");
            }
            module.setFaultDensity(null);
        }
    }

    private void deriveRate(ModuleRow row, SoftwareModule module, boolean isNew) {
        ModuleColumn column = row.gives(HALF_HOURS) ? HALF_HOURS : SCALE;
        if (!row.gives(column)) {
            // A module with no faults has no use for a rate.
            if (isNew && !row.gives(B) && module.getA() != 0) {
                missing(row, B, HALF_HOURS, "the detection rate");
            }
            return;
        }
        Cell cell = row.cell(column);
        try {
            double hours = numbers.decimal(cell);
            if (hours <= 0) {
                throw new InputException(Cell.quote(cell.text()) + " must be more than 0.");
            }
            double rate = column == SCALE ? 1 / hours : Couplings.rateFor(module, hours);
            if (!row.gives(B)) {
                module.setB(rate);
            } else if (differs(module.getB(), rate)) {
                remarks.warning(
                        row.cell(B),
                        Cell.quote(row.text(B)) + " is used, though \"" + column.header() + "\" gives "
                                + Figures.number(rate) + ".");
            }
        } catch (InputException e) {
            remarks.error(cell, e.getMessage());
        }
    }

    private void missing(ModuleRow row, ModuleColumn usual, ModuleColumn other, String what) {
        Cell cell = row.cell(row.positions().containsKey(usual) ? usual : other);
        String lead = cell.column() >= 0 && cell.isEmpty() ? "The cell is empty. " : "";
        remarks.error(cell, lead + "The module " + Cell.quote(row.text(ModuleColumn.MODULE)) + " needs " + what + ".");
    }

    private static boolean differs(double given, double derived) {
        return Math.abs(given - derived) > TOLERANCE * Math.abs(given);
    }
}
