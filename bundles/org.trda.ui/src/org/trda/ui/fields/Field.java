package org.trda.ui.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.trda.core.text.InputException;
import org.trda.model.TrdaPackage;
import org.trda.model.parameters.Descriptor;
import org.trda.model.validation.Finding;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.Typing;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;

/** A parameter in a form: its label, its box, its unit, and beneath them its meaning or what is wrong with it. */
public final class Field<T extends EObject> {
    /** The key under which the box carries its label, for tests and tools that look for it. */
    public static final String LABEL = "org.trda.ui.field";

    private static final int NUMBER_WIDTH = 82;
    private static final int UNIT_WIDTH = 40;
    private static final int PROSE_LINES = 5;

    private final EditorSession session;
    private final Descriptor<T> parameter;
    private final Control input;
    private final Label note;
    private final List<Control> controls = new ArrayList<>();
    private @Nullable Typing typing;
    private List<T> owners = List.of();
    private String refusal = "";
    private boolean visible = true;

    Field(EditorSession session, Composite grid, Descriptor<T> parameter) {
        this.session = session;
        this.parameter = parameter;
        Label label = label(grid, parameter.label(), Tone.TEXT, SWT.NONE);
        GridDataFactory.swtDefaults().indent(0, 6).applyTo(label);
        input = parameter.choices().isEmpty() ? textBox(grid) : choiceBox(grid);
        input.setData(LABEL, parameter.label());
        input.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = parameter.label()));
        controls.add(input);
        if (isProse()) {
            ((GridData) label.getLayoutData()).horizontalSpan = FieldGroup.COLUMNS;
            GridDataFactory.fillDefaults()
                    .span(FieldGroup.COLUMNS, 1)
                    .grab(true, false)
                    .hint(NUMBER_WIDTH, PROSE_LINES * ((Text) input).getLineHeight())
                    .applyTo(input);
        } else if (!parameter.type().isNumeric()) {
            GridDataFactory.fillDefaults()
                    .span(2, 1)
                    .grab(true, false)
                    .hint(NUMBER_WIDTH, SWT.DEFAULT)
                    .indent(0, 6)
                    .applyTo(input);
        } else {
            GridDataFactory.swtDefaults()
                    .hint(NUMBER_WIDTH, SWT.DEFAULT)
                    .indent(0, 6)
                    .applyTo(input);
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .hint(UNIT_WIDTH, SWT.DEFAULT)
                    .indent(0, 6)
                    .applyTo(label(grid, parameter.unit(), Tone.MUTED, SWT.WRAP));
        }
        note = label(grid, "", Tone.MUTED, SWT.WRAP);
        note.setFont(Fonts.SMALL.font());
        GridDataFactory.fillDefaults()
                .span(FieldGroup.COLUMNS, 1)
                .grab(true, false)
                .hint(NUMBER_WIDTH, SWT.DEFAULT)
                .applyTo(note);
        showNote();
    }

    public Descriptor<T> parameter() {
        return parameter;
    }

    public Control input() {
        return input;
    }

    public boolean isVisible() {
        return visible;
    }

    public void setVisible(boolean shown) {
        if (visible != shown) {
            visible = shown;
            controls.forEach(control -> Forms.setShown(
                    control, shown && (control != note || !note.getText().isEmpty())));
            Forms.reflow(input);
        }
    }

    public void setEnabled(boolean enabled) {
        input.setEnabled(enabled);
    }

    public void focus() {
        Forms.reveal(note.getVisible() ? note : input);
        Forms.reveal(input);
        input.setFocus();
        if (input instanceof Text text) {
            text.selectAll();
        }
    }

    /** Whether the box holds text that the model does not. */
    public boolean isTypedIn() {
        Typing typed = typing;
        return typed != null && typed.isPending();
    }

    /** Gives a copy of the owner the text in the box, if it can be used. */
    public void preview(T copy) {
        try {
            TypedValues.set(parameter, copy, text());
        } catch (InputException incomplete) {
            // The copy keeps the stored value.
        }
    }

    void show(List<T> shown) {
        boolean same = owners.equals(shown);
        owners = shown;
        Optional<String> value = TypedValues.shared(parameter, shown);
        Typing typed = typing;
        if (input instanceof Combo combo) {
            int index = value.map(combo::indexOf).orElse(-1);
            if (index < 0) {
                combo.deselectAll();
            } else {
                combo.select(index);
            }
        } else if (typed != null && !(same && typed.isPending())) {
            typed.show(value.orElse(""));
            ((Text) input).setMessage(value.isPresent() ? "" : Messages.mixed);
        }
        showNote();
    }

    private boolean isProse() {
        EStructuralFeature feature = parameter.feature();
        return feature == TrdaPackage.Literals.BLOCK__DESCRIPTION
                || feature == TrdaPackage.Literals.SYSTEM_MODEL__DESCRIPTION;
    }

    private Label label(Composite grid, String words, Tone tone, int style) {
        Label label = Theme.style(new Label(grid, style), Tone.BACKGROUND, tone);
        label.setText(LegacyActionTools.escapeMnemonics(words));
        controls.add(label);
        return label;
    }

    private Text textBox(Composite grid) {
        Text text = new Text(grid, SWT.BORDER | (isProse() ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE));
        Typing typed = new Typing(session, text, this::store);
        typing = typed;
        text.addListener(SWT.DefaultSelection, event -> {
            typed.commit();
            text.selectAll();
        });
        if (!isProse()) {
            text.addListener(SWT.FocusIn, event -> text.selectAll());
        }
        text.addListener(SWT.FocusOut, event -> {
            typed.commit();
            text.clearSelection();
        });
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE && typed.isPending()) {
                typed.revert();
                event.detail = SWT.TRAVERSE_NONE;
                event.doit = true;
            } else if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
                event.doit = true;
            }
        });
        text.addListener(SWT.Modify, event -> {
            if (!refusal.isEmpty()) {
                refusal = "";
                showNote();
            }
        });
        return text;
    }

    private Combo choiceBox(Composite grid) {
        Combo combo = new Combo(grid, SWT.READ_ONLY);
        combo.setItems(parameter.choices().values().toArray(String[]::new));
        combo.addListener(SWT.Selection, event -> store());
        // Scrolling the form past the box must not change the model.
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        return combo;
    }

    private String text() {
        return input instanceof Combo combo ? combo.getText() : ((Text) input).getText();
    }

    private boolean store() {
        try {
            TypedValues.write(session, parameter, owners, text());
        } catch (InputException unusable) {
            refusal = unusable.getMessage();
            showNote();
            return false;
        }
        show(owners);
        return true;
    }

    private void showNote() {
        Optional<Finding> finding = owners.stream()
                .flatMap(owner -> session.finding(owner, parameter.feature()).stream())
                .findFirst();
        String words = refusal.isEmpty() ? finding.map(Finding::message).orElse(parameter.help()) : refusal;
        String escaped = LegacyActionTools.escapeMnemonics(words);
        if (!escaped.equals(note.getText()) || escaped.isEmpty() && note.getVisible()) {
            Tone tone = finding.map(found -> found.isError() ? Tone.ERROR : Tone.WARNING)
                    .orElse(Tone.MUTED);
            Theme.style(note, Tone.BACKGROUND, refusal.isEmpty() ? tone : Tone.ERROR);
            note.setText(escaped);
            Forms.setShown(note, visible && !escaped.isEmpty());
            Forms.reflow(note);
        }
    }
}
