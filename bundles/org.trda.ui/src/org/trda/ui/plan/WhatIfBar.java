package org.trda.ui.plan;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Numbers;
import org.trda.model.ObjectiveKind;
import org.trda.model.parameters.PhaseParameters;
import org.trda.model.parameters.Settings;
import org.trda.ui.cards.Parts;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Tone;

/** The goal and the budget, to try others without changing the model. */
final class WhatIfBar {
    private static final List<Object> GOALS =
            List.copyOf(Settings.OBJECTIVE.choices().keySet());

    private final EditorSession session;
    private final Composite row;
    private final Combo goal;
    private final Text budget;
    private final Text target;
    private final Text cap;
    private final Runnable changed;
    private final Runnable discard;
    private boolean showing;

    WhatIfBar(Composite parent, EditorSession session, Runnable changed, Runnable discard) {
        this.session = session;
        this.changed = changed;
        this.discard = discard;
        row = Parts.row(parent);
        ((RowLayout) row.getLayout()).spacing = 14;
        Parts.label(row, Messages.whatIf, Tone.TEXT, Fonts.BOLD).setToolTipText(Messages.whatIfMeaning);
        goal = Parts.choice(row, Settings.OBJECTIVE.label());
        goal.setItems(Settings.OBJECTIVE.choices().values().toArray(String[]::new));
        goal.setToolTipText(Settings.OBJECTIVE.help());
        goal.addListener(SWT.Selection, event -> changed.run());
        budget = box(Messages.budget, PhaseParameters.BUDGET.help(), "");
        target = box(Messages.target, Settings.TARGET.help(), Messages.none);
        cap = box(Messages.costCap, Settings.COST_CAP.help(), Messages.none);
    }

    /** Shows the model's own settings. */
    void reset() {
        WhatIf own = WhatIf.of(session.model());
        showing = true;
        goal.select(GOALS.indexOf(own.objective()));
        set(budget, Figures.hours(own.budget()));
        set(target, own.target().map(Figures::exact).orElse(""));
        set(cap, own.costCap().map(Figures::exact).orElse(""));
        showing = false;
    }

    /** As if the user had typed it. */
    void setBudget(long hours) {
        budget.setText(Figures.hours(hours));
    }

    WhatIf read() throws InputException {
        ObjectiveKind objective = (ObjectiveKind) GOALS.get(goal.getSelectionIndex());
        Optional<Double> wanted = number(target, Messages.target);
        Optional<Double> most = number(cap, Messages.costCap);
        if (wanted.filter(value -> value <= 0 || value >= 1).isPresent()) {
            throw new InputException(Messages.badTarget);
        }
        if (wanted.isEmpty() && objective != ObjectiveKind.RELIABILITY) {
            throw new InputException(Messages.targetNeeded);
        }
        if (most.filter(value -> value < 0).isPresent()) {
            throw new InputException(Messages.badCap);
        }
        try {
            long hours = Numbers.parseWhole(budget.getText());
            PhaseParameters.BUDGET.require(session.model(), hours);
            return new WhatIf(objective, hours, wanted, most);
        } catch (InputException unusable) {
            throw about(Messages.budget, unusable);
        }
    }

    private static Optional<Double> number(Text box, String label) throws InputException {
        try {
            return box.getText().isBlank() ? Optional.empty() : Optional.of(Numbers.parse(box.getText()));
        } catch (InputException unusable) {
            throw about(label, unusable);
        }
    }

    private static InputException about(String label, InputException cause) {
        return new InputException(label + ": " + cause.getMessage(), cause);
    }

    private static void set(Text box, String text) {
        if (!box.getText().equals(text)) {
            box.setText(text);
        }
    }

    private Text box(String label, String meaning, String placeholder) {
        Composite pair = Parts.box(row, 2, 6);
        Parts.label(pair, label, Tone.MUTED, Fonts.NORMAL).setToolTipText(meaning);
        Text box = Parts.named(new Text(pair, SWT.BORDER), label);
        GridDataFactory.swtDefaults().hint(64, SWT.DEFAULT).applyTo(box);
        box.setToolTipText(meaning);
        box.setMessage(placeholder);
        box.addListener(SWT.Modify, event -> {
            if (!showing) {
                changed.run();
            }
        });
        box.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                discard.run();
            }
        });
        return box;
    }
}
