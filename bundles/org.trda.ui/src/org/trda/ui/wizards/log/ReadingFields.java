package org.trda.ui.wizards.log;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.trda.core.text.InputException;
import org.trda.exchange.log.ClockKind;
import org.trda.exchange.log.CountKind;
import org.trda.exchange.log.DateOrder;
import org.trda.exchange.log.LogColumn;
import org.trda.exchange.log.LogLayout;
import org.trda.exchange.log.LogOptions;
import org.trda.exchange.table.Cell;
import org.trda.ui.wizards.inputs.Remembered;

/** The controls for {@link LogOptions}. Those of a numeric clock and those of dates take turns. */
final class ReadingFields {
    private final Choice<LogColumn> module;
    private final Choice<LogColumn> clock;
    private final Choice<ClockKind> clockKind;
    private final Choice<LogColumn> failures;
    private final Choice<CountKind> countKind;
    private final Composite clocks;
    private final StackLayout stack = new StackLayout();
    private final Text hoursPerUnit;
    private final Text until;
    private final Text hoursPerDay;
    private final Choice<DateOrder> dateOrder;
    private final Text from;
    private final Text to;

    ReadingFields(Composite parent, Runnable onChange) {
        Composite columns = grid(parent);
        clock = new Choice<>(columns, Messages.clock, LogColumn::reference, onChange);
        clockKind = new Choice<>(columns, Messages.clockKind, ClockKind::meaning, onChange);
        clockKind.offerOnly(List.of(ClockKind.values()));
        failures = new Choice<>(columns, Messages.failures, LogColumn::reference, onChange);
        countKind = new Choice<>(columns, Messages.countKind, CountKind::meaning, onChange);
        countKind.offerOnly(List.of(CountKind.values()));
        module = new Choice<>(columns, Messages.module, LogColumn::reference, onChange);

        clocks = new Composite(parent, SWT.NONE);
        clocks.setLayout(stack);
        GridDataFactory.fillDefaults().indent(0, 6).applyTo(clocks);
        Composite numeric = grid(clocks);
        hoursPerUnit = text(numeric, Messages.hoursPerUnit, "1");
        until = text(numeric, Messages.until, Messages.untilHint);
        Composite dated = grid(clocks);
        hoursPerDay = text(dated, Messages.hoursPerDay, Messages.hoursPerDayHint);
        dateOrder = new Choice<>(
                dated,
                Messages.dateOrder,
                order -> order == DateOrder.DAY_FIRST ? Messages.dayFirst : Messages.monthFirst,
                onChange);
        dateOrder.offerOnly(List.of(DateOrder.values()));
        from = text(dated, Messages.from, Messages.dateHint);
        to = text(dated, Messages.to, Messages.dateHint);
        stack.topControl = numeric;
        Remembered.bind("hoursPerDay", hoursPerDay);
        List.of(hoursPerUnit, until, hoursPerDay, from, to)
                .forEach(text -> text.addListener(SWT.Modify, event -> onChange.run()));
    }

    private static Composite grid(Composite parent) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).spacing(8, 4).applyTo(grid);
        GridDataFactory.fillDefaults().applyTo(grid);
        return grid;
    }

    private static Text text(Composite parent, String label, String hint) {
        new Label(parent, SWT.NONE).setText(label);
        Text text = new Text(parent, SWT.BORDER);
        text.setMessage(hint);
        GridDataFactory.fillDefaults().grab(true, false).hint(180, SWT.DEFAULT).applyTo(text);
        return text;
    }

    void offer(List<LogColumn> columns) {
        List.of(module, clock, failures).forEach(choice -> choice.offer(columns));
    }

    /** Shows what detection found, if it found anything, and the fields that such a clock needs. */
    void show(Optional<LogLayout> layout) {
        module.showDetected(layout.map(found -> name(found.module())));
        clock.showDetected(layout.map(found -> name(found.clock())));
        failures.showDetected(layout.map(found -> name(found.failures())));
        clockKind.showDetected(layout.map(found -> found.clockKind().meaning()));
        countKind.showDetected(layout.filter(found -> found.failures().isPresent())
                .map(found -> found.countKind().meaning()));
        boolean dated =
                layout.filter(found -> found.clockKind() == ClockKind.DATES).isPresent();
        stack.topControl = (dated ? hoursPerDay : hoursPerUnit).getParent();
        clocks.layout();
    }

    private static String name(Optional<LogColumn> column) {
        return column.map(LogColumn::reference).orElse(Messages.noColumn);
    }

    LogOptions.Columns columns() {
        return new LogOptions.Columns(
                reference(module), reference(clock), clockKind.chosen(), reference(failures), countKind.chosen());
    }

    private static @Nullable String reference(Choice<LogColumn> choice) {
        LogColumn column = choice.chosen();
        return column == null ? null : column.reference();
    }

    /** Only the fields on show count. */
    LogOptions options() throws InputException {
        if (stack.topControl == hoursPerUnit.getParent()) {
            return new LogOptions(columns(), LogOptions.Calendar.DETECT, number(hoursPerUnit), number(until), null);
        }
        LogOptions.Calendar calendar =
                new LogOptions.Calendar(number(hoursPerDay), dateOrder.chosen(), date(from), date(to));
        return new LogOptions(columns(), calendar, null, null, null);
    }

    private static @Nullable Double number(Text field) throws InputException {
        return field.getText().isBlank() ? null : Double.valueOf(LogOptions.positive(field.getText()));
    }

    private static @Nullable LocalDate date(Text field) throws InputException {
        try {
            return field.getText().isBlank()
                    ? null
                    : LocalDate.parse(field.getText().strip());
        } catch (DateTimeParseException bad) {
            throw new InputException(NLS.bind(Messages.badDate, Cell.quote(field.getText())), bad);
        }
    }
}
