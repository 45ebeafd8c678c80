package org.trda.ui.wizards.log;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.trda.exchange.log.ModuleLog;
import org.trda.exchange.log.recording.HistoryImport;
import org.trda.exchange.log.recording.ModelLogs;
import org.trda.exchange.log.recording.PhaseImport;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.progress.Estimates;
import org.trda.ui.wizards.inputs.Background;

/** The choice between a history and a phase's results, with the options of each. */
final class UseFields {
    private final Combo purpose;
    private final Combo module;
    private final Button create;
    private final Button adopt;
    private final Button close;
    private boolean newModel;

    UseFields(Composite parent, Runnable onChange) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).spacing(8, 4).applyTo(area);
        GridDataFactory.fillDefaults().indent(0, 4).applyTo(area);
        purpose = combo(area, Messages.purpose);
        module = combo(area, Messages.single);
        create = check(area, Messages.create);
        adopt = check(area, Messages.adopt);
        close = check(area, Messages.close);
        close.setSelection(true);
        for (Control control : List.of(purpose, module, create, adopt, close)) {
            control.addListener(SWT.Selection, event -> {
                showOptions();
                onChange.run();
            });
        }
    }

    private static Combo combo(Composite area, String label) {
        new Label(area, SWT.NONE).setText(label);
        Combo combo = new Combo(area, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(combo);
        return combo;
    }

    private static Button check(Composite area, String text) {
        Button button = new Button(area, SWT.CHECK);
        button.setText(text);
        GridDataFactory.fillDefaults().span(4, 1).applyTo(button);
        return button;
    }

    /** Offers the phases of a model; one that is still to be made can only take histories. */
    void offerPhases(SystemModel model, boolean isNew, int phase) {
        newModel = isNew;
        purpose.setItems(Messages.history);
        for (int index = 0; !isNew && index < model.getPhases().size(); index++) {
            String pattern = model.getPhases().get(index).isClosed() ? Messages.closedResults : Messages.results;
            String name = model.getPhases().get(index).getName();
            purpose.add(NLS.bind(pattern, index + 1, name.isBlank() ? "" : ", " + name));
        }
        purpose.select(phase < purpose.getItemCount() ? phase : Estimates.HISTORY);
        showOptions();
    }

    /** A single log may go to any module, whatever its own name. */
    void offerModules(SystemModel model, ModelLogs read) {
        List<ModuleLog> logs = read.logs();
        boolean single = logs.size() == 1 && !newModel && !read.hasComponents();
        Stream<String> names = Stream.concat(
                logs.stream().map(ModuleLog::name),
                Models.modules(model).stream().map(SoftwareModule::getName));
        String[] items = single ? names.distinct().toArray(String[]::new) : new String[] {Messages.byName};
        if (!Arrays.equals(items, module.getItems())) {
            module.setItems(items);
            module.select(0);
        }
        module.setEnabled(single);
    }

    private void showOptions() {
        boolean history = phase() == Estimates.HISTORY;
        include(create, history && !newModel);
        include(adopt, history && !newModel);
        include(close, !history);
        purpose.getParent().getParent().layout(true, true);
    }

    private static void include(Button option, boolean shown) {
        option.setVisible(shown);
        ((GridData) option.getLayoutData()).exclude = !shown;
    }

    int phase() {
        return Math.max(Estimates.HISTORY, purpose.getSelectionIndex());
    }

    /** Whether a log that matches no module makes one. */
    boolean creates() {
        return phase() == Estimates.HISTORY && (newModel || create.getSelection());
    }

    /** What the import is, in a few words. */
    String purpose() {
        return phase() != Estimates.HISTORY && close.getSelection()
                ? NLS.bind(Messages.andClosed, purpose.getText())
                : purpose.getText();
    }

    /** The module that the user chose for a single log, where that is not the one of its name. */
    @Nullable
    String chosenModule() {
        return module.getEnabled() && module.getSelectionIndex() > 0 ? module.getText() : null;
    }

    /** The choices as they are now, to be carried out on any thread. */
    Background.Work<PreparedImport> preparation(SystemModel model, ModelLogs logs) {
        boolean creates = creates();
        boolean adopts = adopt.getSelection();
        boolean closes = close.getSelection();
        return progress -> logs.phase() == Estimates.HISTORY
                ? PreparedImport.of(HistoryImport.prepare(model, logs, creates, adopts, progress), model)
                : PreparedImport.of(PhaseImport.prepare(model, logs, closes), model);
    }
}
