package org.trda.ui.wizards.log;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.trda.core.calendar.WorkingWeek;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.log.LogOptions;
import org.trda.exchange.log.columns.ClockKind;
import org.trda.exchange.log.columns.Columns;
import org.trda.exchange.log.columns.CountKind;
import org.trda.exchange.log.columns.DateOrder;
import org.trda.exchange.log.columns.LogColumn;
import org.trda.exchange.log.columns.LogLayout;
import org.trda.exchange.table.Cell;
import org.trda.ui.wizards.inputs.Remembered;

/** The controls for {@link LogOptions}. Those of a numeric clock and those of dates take turns. */
final class ReadingFields {
    private final Choice<String> module;
    private final Choice<String> clock;
    private final Choice<ClockKind> clockKind;
    private final Choice<String> failures;
    private final Choice<CountKind> countKind;
    private final Composite clocks;
    private final StackLayout stack = new StackLayout();
    private final Text hoursPerUnit;
    private final Text until;
    private final Text hoursPerDay;
    private final Choice<DateOrder> dateOrder;
    private final Text from;
    private final Text to;
    private final Combo week;
    private boolean filling;

    ReadingFields(Composite parent, Runnable listener) {
        Runnable onChange = () -> {
            if (!filling) {
                listener.run();
            }
        };
        Composite columns = grid(parent);
        clock = new Choice<>(columns, Messages.clock, name -> name, onChange);
        clockKind = new Choice<>(columns, Messages.clockKind, ClockKind::meaning, onChange);
        clockKind.offerOnly(List.of(ClockKind.values()));
        failures = new Choice<>(columns, Messages.failures, name -> name, onChange);
        countKind = new Choice<>(columns, Messages.countKind, CountKind::meaning, onChange);
        countKind.offerOnly(List.of(CountKind.values()));
        module = new Choice<>(columns, Messages.module, name -> name, onChange);
        dateOrder = new Choice<>(
                columns,
                Messages.dateOrder,
                order -> order == DateOrder.DAY_FIRST ? Messages.dayFirst : Messages.monthFirst,
                onChange);
        dateOrder.offerOnly(List.of(DateOrder.values()));

        clocks = new Composite(parent, SWT.NONE);
        clocks.setLayout(stack);
        GridDataFactory.fillDefaults().indent(0, 6).applyTo(clocks);
        Composite numeric = grid(clocks);
        hoursPerUnit = text(numeric, Messages.hoursPerUnit, Messages.hoursPerUnitHint);
        until = text(numeric, Messages.until, Messages.untilHint);
        Composite dated = grid(clocks);
        hoursPerDay = text(dated, Messages.hoursPerDay, Messages.hoursPerDayHint);
        new Label(dated, SWT.NONE).setText(Messages.workingDays);
        week = new Combo(dated, SWT.DROP_DOWN);
        week.setItems(Messages.usualDays, "all", "mon-fri", "mon-sat", "sun-thu");
        week.select(0);
        week.setToolTipText(Messages.workingDaysMeaning);
        GridDataFactory.fillDefaults().hint(180, SWT.DEFAULT).applyTo(week);
        week.addListener(SWT.Modify, event -> onChange.run());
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
        List<String> names =
                columns.stream().map(LogColumn::reference).distinct().toList();
        List<String> orNone = Stream.concat(names.stream(), Stream.of(Columns.NONE))
                .distinct()
                .toList();
        clock.offer(names);
        module.offer(orNone);
        failures.offer(orNone);
    }

    /** @param asPlanned whether a blank for the hours per day stands for the planned hours */
    void fill(LogOptions options, boolean asPlanned) {
        filling = true;
        LogOptions.Calendar calendar = options.calendar();
        module.choose(options.columns().module());
        clock.choose(options.columns().clock());
        List.of(failures, clockKind, countKind).forEach(choice -> choice.choose(null));
        dateOrder.choose(calendar.order());
        Double hours = calendar.hoursPerDay();
        if (hours != null || asPlanned) {
            hoursPerDay.setText(hours == null ? "" : Figures.exact(hours));
        }
        hoursPerDay.setMessage(asPlanned ? Messages.asPlannedHint : Messages.hoursPerDayHint);
        from.setText(Objects.toString(calendar.from(), ""));
        week.setText(Objects.toString(calendar.week(), Messages.usualDays));
        filling = false;
    }

    boolean hasHoursPerDay() {
        return !hoursPerDay.getText().isBlank();
    }

    boolean isDated() {
        return stack.topControl != hoursPerUnit.getParent();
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
        dateOrder.setVisible(dated);
        clocks.layout();
    }

    private static String name(Optional<LogColumn> column) {
        return column.map(LogColumn::reference).orElse(Messages.noColumn);
    }

    Columns columns() {
        return new Columns(module.chosen(), clock.chosen(), clockKind.chosen(), failures.chosen(), countKind.chosen());
    }

    /** Only the fields on show count. */
    LogOptions options() throws InputException {
        LogOptions options = LogOptions.DETECT.with(columns());
        if (!isDated()) {
            return options.withClock(number(hoursPerUnit), number(until));
        }
        WorkingWeek days = week.getText().isBlank() || week.getText().equals(Messages.usualDays)
                ? null
                : WorkingWeek.parse(week.getText());
        return options.with(
                new LogOptions.Calendar(number(hoursPerDay), dateOrder.chosen(), date(from), date(to), days, Set.of()));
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
