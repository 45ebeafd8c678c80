package org.trda.ui.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.trda.model.parameters.Descriptor;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;

/** Fields that edit one element, or the same values of several, in a grid of their own. */
public final class FieldGroup<T extends EObject> {
    static final int COLUMNS = 3;

    private final EditorSession session;
    private final Composite grid;
    private final List<Field<T>> fields = new ArrayList<>();
    private Supplier<List<T>> targets;

    /** @param target gives the element to show at each refresh */
    public FieldGroup(EditorSession session, FormToolkit toolkit, Composite parent, Supplier<T> target) {
        this.session = session;
        targets = () -> List.of(target.get());
        grid = Theme.style(toolkit.createComposite(parent), Tone.BACKGROUND, Tone.TEXT);
        GridLayoutFactory.fillDefaults().numColumns(COLUMNS).spacing(8, 2).applyTo(grid);
        if (parent.getLayout() instanceof GridLayout) {
            GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
        }
    }

    /** Fields that set their value on every one of the targets. */
    public static <T extends EObject> FieldGroup<T> ofMany(
            EditorSession session, FormToolkit toolkit, Composite parent, Supplier<List<T>> targets) {
        FieldGroup<T> group =
                new FieldGroup<>(session, toolkit, parent, () -> targets.get().getFirst());
        group.targets = targets;
        return group;
    }

    public Composite control() {
        return grid;
    }

    public Field<T> add(Descriptor<T> parameter) {
        Field<T> field = new Field<>(session, grid, parameter);
        fields.add(field);
        return field;
    }

    public List<Field<T>> fields() {
        return List.copyOf(fields);
    }

    public void refresh() {
        List<T> shown = targets.get();
        fields.forEach(field -> field.show(shown));
    }

    /** Moves the focus to the field of a feature, and returns whether there is one. */
    public boolean reveal(@Nullable EStructuralFeature feature) {
        Optional<Field<T>> found = fields.stream()
                .filter(field -> field.isVisible() && field.parameter().feature() == feature)
                .findFirst();
        found.ifPresent(Field::focus);
        return found.isPresent();
    }
}
