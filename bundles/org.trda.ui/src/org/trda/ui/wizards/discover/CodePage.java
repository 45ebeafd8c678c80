package org.trda.ui.wizards.discover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.discovery.faults.Backtest;
import org.trda.discovery.survey.Request;
import org.trda.discovery.survey.Scope;
import org.trda.discovery.survey.Survey;
import org.trda.discovery.survey.Surveyor;
import org.trda.model.editing.LastRelease;
import org.trda.ui.wizards.create.LastReleaseFields;
import org.trda.ui.wizards.inputs.Background;
import org.trda.ui.wizards.inputs.FieldsPage;

/** The one page of both wizards. It reads the code as soon as it shows, and again when the scope changes. */
final class CodePage extends FieldsPage {
    private final Purpose purpose;
    private final Request start;
    private Optional<Survey> survey = Optional.empty();
    private Optional<LastRelease> release;
    private Optional<String> failure = Optional.empty();
    private Scope scope;
    private Optional<Fields> fields = Optional.empty();

    private record Fields(SurveyView view, LastReleaseFields release) {}

    CodePage(String title, String description, Purpose purpose, Request start, Optional<LastRelease> release) {
        super("code", title, description, 1);
        this.purpose = purpose;
        this.start = start;
        this.release = release;
        scope = start.scope();
        setPageComplete(false);
    }

    /** Present while the page is complete. */
    Optional<Survey> survey() {
        return survey;
    }

    Optional<LastRelease> release() {
        return release;
    }

    @Override
    protected void createFields(Composite body) {
        purpose.createFields(body, this::check);
        SurveyView view = new SurveyView(body, purpose.columns());
        Composite row = new Composite(body, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).applyTo(row);
        GridDataFactory.fillDefaults().applyTo(row);
        Button byFolder = button(row, SWT.CHECK, Messages.byFolder, () -> {
            scope = new Scope(!scope.byFolder(), scope.includes(), scope.excludes());
            read(false);
        });
        byFolder.setSelection(scope.byFolder());
        GridDataFactory.swtDefaults().grab(true, false).applyTo(byFolder);
        button(row, SWT.PUSH, Messages.backtest, () -> read(true)).setToolTipText(Messages.backtestHint);
        button(row, SWT.PUSH, Messages.readAgain, () -> read(false));
        button(row, SWT.PUSH, Messages.options, this::askOptions);
        LastRelease usual = LastRelease.ASSUMED;
        String hint = NLS.bind(
                Messages.releaseHint,
                Figures.hours(usual.hours()),
                Figures.hours(usual.found()),
                Figures.hours(usual.escaped()));
        fields = Optional.of(new Fields(view, new LastReleaseFields(body, hint, release, this::check)));
        body.getDisplay().asyncExec(() -> {
            if (!body.isDisposed()) {
                read(false);
            }
        });
    }

    private static Button button(Composite parent, int style, String text, Runnable pressed) {
        Button button = new Button(parent, style);
        button.setText(text);
        button.addListener(SWT.Selection, event -> pressed.run());
        return button;
    }

    private void askOptions() {
        OptionsDialog dialog = new OptionsDialog(getShell(), scope, purpose);
        if (dialog.open() == Window.OK && !dialog.scope().equals(scope)) {
            scope = dialog.scope();
            read(false);
        } else {
            check();
        }
    }

    private void read(boolean backtest) {
        Fields shown = fields.orElseThrow();
        Request request = new Request(start.folders(), start.at(), scope, backtest, start.earlier());
        try {
            Survey found = Background.run(
                    getControl(),
                    backtest ? Messages.backtesting : Messages.reading,
                    progress -> Surveyor.survey(request, progress));
            survey = Optional.of(found);
            failure = Optional.empty();
            List<String> remarks = new ArrayList<>(found.notes());
            found.backtest().map(Backtest::verdict).ifPresent(remarks::addFirst);
            // The answer to Back-test leads, whether it is a verdict or why there is none.
            remarks.add(backtest ? 1 : 0, found.summary());
            show(() -> shown.view().showRemarks(remarks));
        } catch (InputException e) {
            // A back-test that is cancelled leaves the modules as they were.
            survey = survey.filter(former -> backtest);
            List<String> problems =
                    e.getCause() instanceof InterruptedException ? List.of(Messages.cancelled) : e.problems();
            failure = Optional.of(problems.getFirst()).filter(text -> survey.isEmpty());
            failure.ifPresent(text -> show(() -> shown.view().showRemarks(problems)));
        }
        show(this::check);
    }

    /** The wizard may have been closed while the code was read. */
    private void show(Runnable update) {
        if (!getControl().isDisposed()) {
            update.run();
        }
    }

    private void check() {
        Fields shown = fields.orElseThrow();
        Optional<String> error = failure;
        Optional<String> missing = Optional.empty();
        try {
            release = shown.release().value();
        } catch (InputException e) {
            missing = Optional.of(e.getMessage());
        }
        try {
            shown.view().showRows(survey.isPresent() ? purpose.rows(survey.get(), release) : List.of());
            missing = purpose.missing().isPresent() ? purpose.missing() : missing;
        } catch (InputException e) {
            error = Optional.of(e.getMessage());
        }
        error.ifPresentOrElse(this::setErrorMessage, () -> setErrorMessage(null));
        missing.ifPresentOrElse(text -> setMessage(text, INFORMATION), () -> setMessage(null));
        setPageComplete(survey.isPresent() && error.isEmpty() && missing.isEmpty());
    }
}
