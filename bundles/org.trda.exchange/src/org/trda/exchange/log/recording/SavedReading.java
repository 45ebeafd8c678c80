package org.trda.exchange.log.recording;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.calendar.WorkingWeek;
import org.trda.core.text.InputException;
import org.trda.exchange.log.LogOptions;
import org.trda.exchange.log.LogOptions.Calendar;
import org.trda.exchange.log.columns.Columns;
import org.trda.exchange.log.columns.DateOrder;
import org.trda.exchange.log.columns.LogTable;
import org.trda.exchange.log.rows.ComponentMap;
import org.trda.exchange.log.rows.ComponentMap.Assignment;
import org.trda.exchange.log.rows.Condition;
import org.trda.exchange.log.rows.Selection;
import org.trda.exchange.table.Cell;
import org.trda.exchange.table.Sheet;
import org.trda.model.LogSettings;
import org.trda.model.RowFilter;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.TrdaFactory;
import org.trda.model.editing.Models;
import org.trda.model.editing.Schedule;
import org.trda.model.progress.Estimates;

/** What a model remembers of how its last dated log was read, so that next week's export is read alike. */
public final class SavedReading {
    private final SystemModel model;
    private final LogSettings saved;

    public SavedReading(SystemModel model) {
        this.model = model;
        LogSettings settings = model.getLogSettings();
        saved = settings == null ? TrdaFactory.eINSTANCE.createLogSettings() : settings;
    }

    public boolean exists() {
        return model.getLogSettings() != null;
    }

    /** All of it, whatever the log. */
    public LogOptions options() {
        return LogOptions.DETECT
                .with(new Columns(orNull(saved.getModuleColumn()), orNull(saved.getClock()), null, null, null))
                .with(new Calendar(hoursPerDay(), order(), firstDay(), null).on(week(), Set.of()))
                .with(new Selection(conditions(), saved.isAllRows()))
                .with(components());
    }

    /**
     * The given options, with what is remembered where they say nothing. That is only for a dated log, and only as far
     * as it has the columns.
     *
     * @param warnings takes one for each filter that cannot be applied
     */
    public LogOptions complete(LogOptions given, List<Sheet> sheets, int phase, List<String> warnings) {
        for (Sheet sheet : sheets) {
            LogTable table = LogTable.of(sheet);
            Columns columns = columns(given.columns(), table);
            if (ModelLogs.isDated(table, columns)) {
                boolean chosen = !given.selection().equals(Selection.BUGS);
                return given.with(columns)
                        .with(calendar(given.calendar(), phase))
                        .with(chosen ? given.selection() : selection(table, warnings))
                        .with(components().with(given.components().assignments()));
            }
        }
        return given;
    }

    private Columns columns(Columns given, LogTable table) {
        String module = saved.getModuleColumn();
        boolean hasModule = module.equals(Columns.NONE) || table.find(module).isPresent();
        return new Columns(
                either(given.module(), hasModule ? orNull(module) : null),
                either(given.clock(), table.find(saved.getClock()).isPresent() ? orNull(saved.getClock()) : null),
                given.clockKind(),
                given.failures(),
                given.countKind());
    }

    /** A dated phase has its own days and hours, and only a history starts on the remembered day. */
    private Calendar calendar(Calendar given, int phase) {
        DateOrder order = either(given.order(), order());
        if (ModelLogs.daysOf(model, phase).isPresent()) {
            return new Calendar(given.hoursPerDay(), order, given.from(), given.to(), given.week(), given.holidays());
        }
        return new Calendar(
                either(given.hoursPerDay(), hoursPerDay()),
                order,
                either(given.from(), phase == Estimates.HISTORY ? firstDay() : null),
                given.to(),
                either(given.week(), week()),
                given.holidays());
    }

    private Selection selection(LogTable table, List<String> warnings) {
        List<Condition> usable = new ArrayList<>();
        for (Condition condition : conditions()) {
            if (table.find(condition.column()).isPresent()) {
                usable.add(condition);
            } else {
                warnings.add(table.sheet().place() + ": There is no column " + Cell.quote(condition.column())
                        + ", so the filter " + Cell.quote(condition.toString()) + " of last time is dropped.");
            }
        }
        return new Selection(usable, saved.isAllRows());
    }

    private List<Condition> conditions() {
        return saved.getFilters().stream()
                .map(filter -> new Condition(filter.getColumn(), filter.getRule(), filter.getValues()))
                .toList();
    }

    public ComponentMap components() {
        List<Assignment> all = new ArrayList<>();
        saved.getSkippedComponents().forEach(component -> all.add(new Assignment(component, ComponentMap.NO_MODULE)));
        for (SoftwareModule module : Models.modules(model)) {
            module.getComponents().forEach(component -> all.add(new Assignment(component, module.getName())));
        }
        return ComponentMap.EMPTY.with(all);
    }

    // A file that was edited by hand may hold anything. What cannot be read is asked for again.

    private @Nullable Double hoursPerDay() {
        Double hours = saved.getHoursPerDay();
        return hours != null && hours > 0 && Double.isFinite(hours) ? hours : null;
    }

    private @Nullable DateOrder order() {
        for (DateOrder order : DateOrder.values()) {
            if (order.toString().equals(saved.getDateOrder())) {
                return order;
            }
        }
        return null;
    }

    private @Nullable LocalDate firstDay() {
        Optional<LocalDate> day = Schedule.date(saved.getFirstDay());
        return day.isPresent() ? day.get() : null;
    }

    private @Nullable WorkingWeek week() {
        try {
            return WorkingWeek.parse(saved.getWorkingDays());
        } catch (InputException none) {
            return null;
        }
    }

    /** Remembers these options in the model, which has its modules by now. */
    void store(LogOptions options, int phase) {
        Calendar calendar = options.calendar();
        saved.setModuleColumn(text(options.columns().module()));
        saved.setClock(text(options.columns().clock()));
        saved.setDateOrder(text(calendar.order()));
        if (ModelLogs.daysOf(model, phase).isEmpty()) {
            saved.setHoursPerDay(calendar.hoursPerDay());
            saved.setWorkingDays(text(calendar.week()));
        }
        if (phase == Estimates.HISTORY) {
            saved.setFirstDay(text(calendar.from()));
        }
        saved.setAllRows(options.selection().allRows());
        saved.getFilters().clear();
        options.selection().conditions().forEach(condition -> saved.getFilters().add(filter(condition)));
        Map<String, List<String>> byModule = new HashMap<>();
        options.components()
                .assignments()
                .forEach(each -> byModule.computeIfAbsent(each.module(), key -> new ArrayList<>())
                        .add(each.component()));
        ECollections.setEList(saved.getSkippedComponents(), byModule.getOrDefault(ComponentMap.NO_MODULE, List.of()));
        for (SoftwareModule module : Models.modules(model)) {
            ECollections.setEList(module.getComponents(), byModule.getOrDefault(module.getName(), List.of()));
        }
        model.setLogSettings(saved);
    }

    private static RowFilter filter(Condition condition) {
        RowFilter filter = TrdaFactory.eINSTANCE.createRowFilter();
        filter.setColumn(condition.column());
        filter.setRule(condition.rule());
        filter.getValues().addAll(condition.values());
        return filter;
    }

    private static String text(@Nullable Object value) {
        return value == null ? "" : value.toString();
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }

    private static <T> @Nullable T either(@Nullable T given, @Nullable T remembered) {
        return given == null ? remembered : given;
    }
}
