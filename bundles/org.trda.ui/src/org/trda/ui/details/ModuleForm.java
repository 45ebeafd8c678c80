package org.trda.ui.details;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.trda.model.SoftwareModule;
import org.trda.model.editing.Models;
import org.trda.model.parameters.Couplings;
import org.trda.model.parameters.Descriptor;
import org.trda.model.parameters.ModuleParameters;
import org.trda.model.validation.Finding;
import org.trda.model.validation.ModelValidator;
import org.trda.ui.cards.Fold;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.fields.Field;
import org.trda.ui.fields.FieldGroup;
import org.trda.ui.fields.Forms;

/** The fields of one module, or of several at once: the two guesses first, and the rest in sections that open. */
final class ModuleForm {
    private final EditorSession session;
    private final FormToolkit toolkit;
    private final CurvePane curves;
    private final Runnable leave;
    private final Composite form;
    private final ModuleNotes notes;
    private final List<FieldGroup<SoftwareModule>> groups = new ArrayList<>();
    private final Map<Descriptor<SoftwareModule>, Field<SoftwareModule>> fields = new LinkedHashMap<>();
    /** The sections whose fields are still to be made. Most are never opened, and every control slows each layout. */
    private final Map<Composite, List<Descriptor<SoftwareModule>>> unbuilt = new LinkedHashMap<>();

    private List<SoftwareModule> modules = List.of();
    private OptionalDouble plannedHours = OptionalDouble.empty();
    private boolean refreshing;

    ModuleForm(Composite parent, FormToolkit toolkit, EditorSession session, CurvePane curves, Runnable leave) {
        this.leave = leave;
        this.session = session;
        this.toolkit = toolkit;
        this.curves = curves;
        form = Paragraphs.column(parent);
        add(form, ModuleParameters.BASIC);
        notes = new ModuleNotes(form, parameter -> reveal(parameter.feature()));
        ModuleParameters.SECTIONS.forEach(section -> section(section.title(), section.descriptors()));
        Forms.onEscape(form, leave);
    }

    Composite control() {
        return form;
    }

    void show(List<SoftwareModule> shown, OptionalDouble planned) {
        modules = shown;
        plannedHours = planned;
        if (shown.size() == 1) {
            // A problem must not hide in a closed section.
            session.findings(shown.getFirst()).forEach(finding -> open(finding.feature()));
        }
        refreshFields();
        Optional<SoftwareModule> single =
                shown.stream().filter(any -> shown.size() == 1).findFirst();
        notes.show(single, single.map(session::findings).orElse(List.of()).isEmpty());
        showCurves();
    }

    private void refreshFields() {
        refreshing = true;
        groups.forEach(FieldGroup::refresh);
        refreshing = false;
        fields.get(ModuleParameters.NAME).setVisible(modules.size() == 1);
        if (fields.containsKey(ModuleParameters.SHAPE)) {
            fields.get(ModuleParameters.SHAPE).setVisible(modules.stream().anyMatch(Couplings::hasShape));
        }
    }

    /** Opens the section with a feature's field, unless one of the first fields stands for it. */
    private void open(@Nullable EStructuralFeature feature) {
        if (ModuleParameters.BASIC.stream().noneMatch(basic -> basic.feature() == feature)) {
            List.copyOf(unbuilt.keySet()).stream()
                    .filter(section ->
                            unbuilt.get(section).stream().anyMatch(parameter -> parameter.feature() == feature))
                    .forEach(this::build);
            fields.values().stream()
                    .filter(field -> field.parameter().feature() == feature)
                    .forEach(field -> Forms.expandAround(field.input()));
        }
    }

    private void build(Composite section) {
        if (unbuilt.containsKey(section)) {
            add(section, unbuilt.remove(section));
            refreshFields();
        }
    }

    void focus() {
        fields.get(ModuleParameters.FAULTS).focus();
    }

    boolean reveal(@Nullable EStructuralFeature feature) {
        open(feature);
        return groups.stream().anyMatch(group -> group.reveal(feature));
    }

    private void section(String title, List<Descriptor<SoftwareModule>> parameters) {
        Composite body = new Fold(form, title).body();
        unbuilt.put(body, parameters);
        body.addListener(SWT.Show, event -> build(body));
    }

    private void add(Composite parent, List<Descriptor<SoftwareModule>> parameters) {
        FieldGroup<SoftwareModule> group = FieldGroup.ofMany(session, toolkit, parent, () -> modules);
        groups.add(group);
        for (Descriptor<SoftwareModule> parameter : parameters) {
            Field<SoftwareModule> field = group.add(parameter);
            fields.put(parameter, field);
            field.input()
                    .addListener(
                            SWT.FocusIn, event -> curves.prefer(parameters.contains(ModuleParameters.HOURLY_RATE)));
            field.input().addListener(SWT.Modify, event -> showCurves());
        }
        Forms.onEscape(group.control(), leave);
    }

    /** Follows each keystroke, on a copy, since the model takes the text only once it is committed. */
    private void showCurves() {
        if (refreshing || modules.size() != 1) {
            return;
        }
        List<Field<SoftwareModule>> typed =
                fields.values().stream().filter(Field::isTypedIn).toList();
        SoftwareModule module = typed.isEmpty() ? modules.getFirst() : Models.copy(modules.getFirst());
        typed.forEach(field -> field.preview(module));
        boolean valid = session.model().getMissionTime() > 0
                && ModelValidator.validate(module).stream().noneMatch(Finding::isError);
        curves.show(valid ? Optional.of(new ModuleCurves(module, session.model(), plannedHours)) : Optional.empty());
    }
}
