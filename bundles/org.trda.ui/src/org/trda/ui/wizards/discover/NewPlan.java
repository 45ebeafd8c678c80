package org.trda.ui.wizards.discover;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.trda.core.problem.Limits;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.discovery.survey.Survey;
import org.trda.exchange.table.Numbers;
import org.trda.model.editing.LastRelease;
import org.trda.ui.wizards.create.DestinationFields;
import org.trda.ui.wizards.discover.SurveyView.Column;
import org.trda.ui.wizards.inputs.Remembered;
import org.trda.ui.workspace.Destination;

/** Previews the modules, and asks for the budget and where the model goes. */
final class NewPlan implements Purpose {
    private static final String FIRST_BUDGET = "600";

    private Destination destination;
    private String budget = FIRST_BUDGET;
    private int phases = 1;

    NewPlan(Destination suggestion) {
        destination = suggestion;
    }

    Destination destination() {
        return destination;
    }

    long budget() throws InputException {
        long hours = Numbers.parseWhole(budget);
        if (hours < 1 || hours > Limits.HOURS) {
            throw new InputException(NLS.bind(Messages.budgetWrong, Figures.hours(Limits.HOURS)));
        }
        return hours;
    }

    int phases() {
        return phases;
    }

    @Override
    public List<Column> columns() {
        return List.of(
                new Column(Messages.module, SWT.LEFT),
                new Column(Messages.lines, SWT.RIGHT),
                new Column(Messages.faults, SWT.RIGHT),
                new Column(Messages.why, SWT.LEFT));
    }

    @Override
    public List<List<String>> rows(Survey survey, Optional<LastRelease> release) {
        return survey.modules().stream()
                .map(module -> List.of(
                        module.name(), Figures.hours(module.lines()), module.faultsText(release), module.reason()))
                .toList();
    }

    @Override
    public void createFields(Composite body, Runnable changed) {
        Composite row = new Composite(body, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).spacing(8, 0).applyTo(row);
        new Label(row, SWT.NONE).setText(Messages.budget);
        Text hours = new Text(row, SWT.BORDER);
        GridDataFactory.swtDefaults().hint(80, SWT.DEFAULT).applyTo(hours);
        hours.setText(budget);
        Remembered.bind("budget", hours);
        budget = hours.getText();
        hours.selectAll();
        hours.addListener(SWT.Modify, event -> {
            budget = hours.getText();
            changed.run();
        });
        new Label(row, SWT.NONE).setText(Messages.phases);
        Spinner count = new Spinner(row, SWT.BORDER);
        count.setValues(phases, 1, Limits.PHASES, 0, 1, 1);
        count.addListener(SWT.Modify, event -> phases = count.getSelection());
    }

    @Override
    public Runnable createOptions(Composite body) {
        AtomicReference<Destination> typed = new AtomicReference<>(destination);
        DestinationFields.create(body, destination, typed::set);
        return () -> destination = typed.get();
    }

    @Override
    public Optional<String> missing() throws InputException {
        Optional<String> problem = destination.problem();
        if (problem.isPresent()) {
            throw new InputException(NLS.bind(Messages.destinationWrong, problem.get()));
        }
        if (budget.isBlank()) {
            return Optional.of(Messages.budgetMissing);
        }
        budget();
        return Optional.empty();
    }
}
