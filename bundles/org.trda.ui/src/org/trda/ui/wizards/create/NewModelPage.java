package org.trda.ui.wizards.create;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.trda.core.text.InputException;
import org.trda.model.ObjectiveKind;
import org.trda.model.SystemModel;
import org.trda.model.TimeRuleKind;
import org.trda.model.editing.LastRelease;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.ui.wizards.inputs.FieldsPage;
import org.trda.ui.workspace.Destination;

/** Asks where the model goes and what it starts from; of an empty one, what its hours are and what gives it a scale. */
final class NewModelPage extends FieldsPage {
    private static final int COLUMNS = 3;

    private Destination destination;
    private Optional<Example> example = Optional.empty();
    private TimeRuleKind timeRule = TimeRuleKind.SUM;
    private Optional<LastRelease> release = Optional.empty();
    private Runnable check = () -> {};

    NewModelPage(Destination suggestion) {
        super("model", Messages.modelTitle, Messages.modelDescription, COLUMNS);
        destination = suggestion;
    }

    Destination destination() {
        return destination;
    }

    /** Empty for a model with no modules. */
    Optional<Example> example() {
        return example;
    }

    SystemModel emptyModel(String name) {
        SystemModel model = Models.newSystem(name);
        model.setTimeRule(timeRule);
        release.ifPresent(figures -> {
            figures.storeIn(model);
            // Who gives these thinks in faults, and will test about as long again.
            model.setObjective(ObjectiveKind.FAULTS);
            PhaseEdits.setBudget(model, Math.max(1, Math.round(figures.hours())));
        });
        return model;
    }

    @Override
    protected void createFields(Composite body) {
        DestinationFields.create(body, destination, typed -> {
            destination = typed;
            check.run();
        });
        Group start = group(body, Messages.startFrom);
        choice(start, Messages.empty, Messages.emptySummary, () -> example = Optional.empty())
                .setSelection(true);
        for (Example each : Example.values()) {
            choice(start, each.title(), each.summary(), () -> example = Optional.of(each));
        }
        Group hours = group(body, Messages.hoursAre);
        choice(hours, Messages.personHours, Messages.personHoursSummary, () -> timeRule = TimeRuleKind.SUM)
                .setSelection(true);
        choice(hours, Messages.elapsedHours, Messages.elapsedHoursSummary, () -> timeRule = TimeRuleKind.MAX);
        LastReleaseFields figures = new LastReleaseFields(body, Messages.releaseByHand, release, () -> check.run());
        check = () -> {
            for (Group group : List.of(hours, figures.group())) {
                for (Control control : group.getChildren()) {
                    control.setEnabled(example.isEmpty());
                }
            }
            Optional<String> problem = destination.problem().or(() -> read(figures));
            problem.ifPresentOrElse(this::setErrorMessage, () -> setErrorMessage(null));
            setPageComplete(problem.isEmpty());
        };
    }

    /** Returns what is wrong with them. */
    private Optional<String> read(LastReleaseFields figures) {
        try {
            release = example.isEmpty() ? figures.value() : Optional.empty();
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(e.getMessage());
        }
    }

    private static Group group(Composite body, String title) {
        Group group = new Group(body, SWT.NONE);
        group.setText(title);
        GridDataFactory.fillDefaults().span(COLUMNS, 1).applyTo(group);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(8, 6)
                .spacing(16, 4)
                .applyTo(group);
        return group;
    }

    private Button choice(Group group, String title, String summary, Runnable chosen) {
        Button button = new Button(group, SWT.RADIO);
        button.setText(title);
        button.addListener(SWT.Selection, event -> {
            if (button.getSelection()) {
                chosen.run();
                check.run();
            }
        });
        Label label = new Label(group, SWT.WRAP);
        label.setText(summary);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(520, SWT.DEFAULT)
                .applyTo(label);
        return button;
    }
}
