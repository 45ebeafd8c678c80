package org.trda.ui.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.trda.core.text.InputException;
import org.trda.model.ObjectiveKind;
import org.trda.model.SystemModel;
import org.trda.model.editing.Schedule;
import org.trda.model.parameters.Settings;
import org.trda.ui.cards.Parts;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.fields.Forms;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Tone;

/** The goal, the budget and, on request, more settings, to try others without changing the model. */
final class WhatIfBar {
    private static final int NUMBER_WIDTH = 56;
    private static final int TEXT_WIDTH = 92;

    private final EditorSession session;
    private final Composite row;
    private final Button more;
    private final SequencedMap<WhatIf<?>, Control> inputs = new LinkedHashMap<>();
    private final Runnable changed;
    private final Runnable discard;
    private boolean showing;

    WhatIfBar(Composite parent, EditorSession session, Runnable changed, Runnable discard) {
        this.session = session;
        this.changed = changed;
        this.discard = discard;
        row = Parts.row(parent);
        ((RowLayout) row.getLayout()).spacing = 10;
        Parts.label(row, Messages.whatIf, Tone.TEXT, Fonts.BOLD).setToolTipText(Messages.whatIfMeaning);
        List.of(WhatIf.GOAL, WhatIf.BUDGET, WhatIf.TARGET).forEach(this::add);
        more = new Button(row, SWT.TOGGLE);
        more.setText(Messages.more);
        more.setToolTipText(Messages.moreMeaning);
        more.addListener(SWT.Selection, event -> {
            fold();
            parent.getParent().layout(true, true);
        });
        WhatIf.OPTIONAL.forEach(this::add);
        WhatIf.DATED.forEach(this::add);
    }

    /** Shows the model's own settings. */
    void reset() {
        showing = true;
        inputs.keySet().forEach(setting -> set(setting, setting.text(session.model())));
        showing = false;
        fold();
    }

    /** As if the user had entered it. */
    void set(WhatIf<?> setting, String text) {
        if (text(setting).equals(text)) {
            return;
        }
        if (input(setting) instanceof Combo choice) {
            choice.select(choice.indexOf(text));
            entered();
        } else {
            ((Text) input(setting)).setText(text);
        }
        fold();
    }

    void focus() {
        input(WhatIf.GOAL).setFocus();
    }

    /** The change that the controls ask for; empty while they hold the model's own settings. */
    Optional<Consumer<SystemModel>> read() throws InputException {
        if (text(WhatIf.TARGET).isBlank()
                && WhatIf.GOAL.parse(text(WhatIf.GOAL)) instanceof ObjectiveKind goal
                && Settings.seeksTarget(goal)) {
            throw new InputException(Messages.targetNeeded);
        }
        List<Consumer<SystemModel>> changes = new ArrayList<>();
        // Backwards, so that a typed budget overrules the hours that testers and dates give.
        for (WhatIf<?> setting : inputs.sequencedKeySet().reversed()) {
            setting.change(session.model(), text(setting)).ifPresent(changes::add);
        }
        return changes.stream().reduce(Consumer::andThen);
    }

    private void fold() {
        SystemModel model = session.model();
        WhatIf.OPTIONAL.forEach(setting ->
                offer(setting, more.getSelection() || !setting.parameter().isDefault(model)));
        boolean dated = more.getSelection() && !Schedule.days(model).isEmpty();
        WhatIf.DATED.forEach(setting -> offer(setting, dated));
    }

    /** What the preview rests on is never hidden. */
    private void offer(WhatIf<?> setting, boolean wanted) {
        Parts.showInRow(input(setting).getParent(), wanted || !text(setting).equals(setting.text(session.model())));
    }

    private Control input(WhatIf<?> setting) {
        return Objects.requireNonNull(inputs.get(setting));
    }

    private String text(WhatIf<?> setting) {
        return input(setting) instanceof Combo choice ? choice.getText() : ((Text) input(setting)).getText();
    }

    private void entered() {
        if (!showing) {
            changed.run();
        }
    }

    private void add(WhatIf<?> setting) {
        Composite pair = Parts.box(row, 2, 6);
        String meaning = setting.parameter().help();
        if (setting != WhatIf.GOAL) {
            Parts.label(pair, setting.label(), Tone.MUTED, Fonts.NORMAL).setToolTipText(meaning);
        }
        Control input = setting.parameter().choices().isEmpty() ? box(pair, setting) : choice(pair, setting);
        input.setToolTipText(meaning);
        Forms.onEscape(input, discard);
        inputs.put(setting, input);
    }

    private Combo choice(Composite pair, WhatIf<?> setting) {
        Combo choice = Parts.choice(pair, setting.label());
        choice.setItems(setting.parameter().choices().values().toArray(String[]::new));
        choice.addListener(SWT.Selection, event -> entered());
        return choice;
    }

    private Text box(Composite pair, WhatIf<?> setting) {
        Text box =
                Parts.input(pair, setting.label(), setting.parameter().type().isNumeric() ? NUMBER_WIDTH : TEXT_WIDTH);
        box.setMessage(setting == WhatIf.BUDGET || WhatIf.DATED.contains(setting) ? "" : Messages.none);
        box.addListener(SWT.Modify, event -> entered());
        return box;
    }
}
