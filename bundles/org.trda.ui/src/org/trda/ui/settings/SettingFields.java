package org.trda.ui.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.trda.model.SystemModel;
import org.trda.model.parameters.Descriptor;
import org.trda.model.parameters.Section;
import org.trda.model.parameters.Settings;
import org.trda.ui.cards.Card;
import org.trda.ui.cards.Fold;
import org.trda.ui.cards.Scrolling;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.fields.Field;
import org.trda.ui.fields.FieldGroup;
import org.trda.ui.fields.Forms;

/** The fields of the system's settings, wherever on the page they stand. What is optional stays folded until it is used. */
final class SettingFields {
    private static final Set<Descriptor<SystemModel>> OPTIONAL =
            Set.of(Settings.CONFIDENCE, Settings.CARRY_OVER, Settings.EFFORT);

    private final EditorSession session;
    private final FormToolkit toolkit;
    private final List<FieldGroup<SystemModel>> groups = new ArrayList<>();
    private final Map<Descriptor<SystemModel>, Field<SystemModel>> fields = new HashMap<>();
    private final Set<Descriptor<SystemModel>> folded = new HashSet<>();

    SettingFields(EditorSession session, FormToolkit toolkit) {
        this.session = session;
        this.toolkit = toolkit;
    }

    /** A card with a section's usual fields, and its optional ones in a fold. */
    Composite addCard(Composite parent, Section<SystemModel> section) {
        Composite card = new Card(parent, section.title(), "").body();
        add(
                card,
                section.descriptors().stream()
                        .filter(setting -> !OPTIONAL.contains(setting))
                        .toList());
        List<Descriptor<SystemModel>> optional =
                section.descriptors().stream().filter(OPTIONAL::contains).toList();
        if (!optional.isEmpty()) {
            addFold(card, optional.stream().map(Descriptor::label).collect(Collectors.joining(", ")), optional);
        }
        return card;
    }

    void addFold(Composite parent, String title, List<Descriptor<SystemModel>> settings) {
        add(new Fold(parent, title).body(), settings);
        folded.addAll(settings);
    }

    Composite add(Composite parent, List<Descriptor<SystemModel>> settings) {
        FieldGroup<SystemModel> group = new FieldGroup<>(session, toolkit, parent, session::model);
        for (Descriptor<SystemModel> setting : settings) {
            Field<SystemModel> field = group.add(setting);
            fields.put(setting, field);
            if (field.input() instanceof Combo choice) {
                Scrolling.passWheel(choice);
            }
        }
        groups.add(group);
        return group.control();
    }

    void refresh() {
        SystemModel model = session.model();
        groups.forEach(FieldGroup::refresh);
        // A fold opens by itself once, so that the user may close it again.
        for (Descriptor<SystemModel> setting : List.copyOf(folded)) {
            if (!setting.isDefault(model)) {
                folded.remove(setting);
                Forms.expandAround(field(setting).input());
            }
        }
        field(Settings.MISSION_TIME)
                .setVisible(Settings.usesReliability(model)
                        || Settings.MISSION_TIME.problem(model).isPresent());
    }

    void reveal(@Nullable EStructuralFeature feature) {
        groups.forEach(group -> group.reveal(feature));
    }

    private Field<SystemModel> field(Descriptor<SystemModel> setting) {
        return Objects.requireNonNull(fields.get(setting));
    }
}
