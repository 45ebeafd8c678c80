package org.trda.ui.details;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.events.ExpansionAdapter;
import org.eclipse.ui.forms.events.ExpansionEvent;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.trda.core.growth.Growth;
import org.trda.core.text.Figures;
import org.trda.model.SoftwareModule;
import org.trda.model.editing.Models;
import org.trda.model.parameters.Couplings;
import org.trda.model.parameters.Descriptor;
import org.trda.model.parameters.ModuleParameters;
import org.trda.model.progress.Estimates;
import org.trda.model.progress.Estimation;
import org.trda.model.validation.Finding;
import org.trda.model.validation.ModelValidator;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.fields.Field;
import org.trda.ui.fields.FieldGroup;
import org.trda.ui.fields.Forms;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;

/** The fields of one module, or of several at once: the two guesses first, and the rest in sections that open. */
final class ModuleForm {
    private final EditorSession session;
    private final FormToolkit toolkit;
    private final CurvePane curves;
    private final Runnable leave;
    private final Composite form;
    private final Label observed;
    private final List<FieldGroup<SoftwareModule>> groups = new ArrayList<>();
    private final Map<Descriptor<SoftwareModule>, Field<SoftwareModule>> fields = new LinkedHashMap<>();
    /** The sections whose fields are still to be made. Most are never opened, and every control slows each layout. */
    private final Map<ExpandableComposite, List<Descriptor<SoftwareModule>>> unbuilt = new LinkedHashMap<>();

    private List<SoftwareModule> modules = List.of();
    private OptionalDouble plannedHours = OptionalDouble.empty();
    private boolean refreshing;

    ModuleForm(Composite parent, FormToolkit toolkit, EditorSession session, CurvePane curves, Runnable leave) {
        this.leave = leave;
        this.session = session;
        this.toolkit = toolkit;
        this.curves = curves;
        form = DetailsPane.column(parent);
        add(form, ModuleParameters.BASIC);
        observed = DetailsPane.paragraph(form, Tone.ACCENT);
        observed.setFont(Fonts.SMALL.font());
        ModuleParameters.SECTIONS.forEach(section -> section(section.title(), section.descriptors()));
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
        showUpdate();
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

    private void build(ExpandableComposite section) {
        if (unbuilt.containsKey(section)) {
            section.setClient(add(section, unbuilt.remove(section)));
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
        ExpandableComposite section =
                new ExpandableComposite(form, SWT.NONE, ExpandableComposite.TWISTIE | ExpandableComposite.COMPACT);
        section.setFont(Fonts.BOLD.font());
        section.setText(title);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(0, 2)
                .hint(100, SWT.DEFAULT)
                .applyTo(section);
        Theme.style(section, Tone.BACKGROUND, Tone.TEXT);
        Arrays.stream(section.getChildren()).forEach(part -> Theme.style(part, Tone.BACKGROUND, Tone.TEXT));
        unbuilt.put(section, parameters);
        section.addExpansionListener(new ExpansionAdapter() {
            @Override
            @NonNullByDefault({})
            public void expansionStateChanging(ExpansionEvent event) {
                build(section);
            }

            @Override
            @NonNullByDefault({})
            public void expansionStateChanged(ExpansionEvent event) {
                Forms.reflow(section);
                if (event.getState()) {
                    Forms.reveal(section);
                }
            }
        });
    }

    private Composite add(Composite parent, List<Descriptor<SoftwareModule>> parameters) {
        FieldGroup<SoftwareModule> group = FieldGroup.ofMany(session, toolkit, parent, () -> modules);
        groups.add(group);
        for (Descriptor<SoftwareModule> parameter : parameters) {
            Field<SoftwareModule> field = group.add(parameter);
            fields.put(parameter, field);
            field.input()
                    .addListener(
                            SWT.FocusIn, event -> curves.prefer(parameters.contains(ModuleParameters.HOURLY_RATE)));
            field.input().addListener(SWT.Modify, event -> showCurves());
            Forms.onEscape(field.input(), leave);
        }
        return group.control();
    }

    private void showUpdate() {
        String words = "";
        if (modules.size() == 1 && session.findings(modules.getFirst()).isEmpty()) {
            Growth now = Estimation.around(modules.getFirst()).central(modules.getFirst());
            if (!now.equals(Estimates.prior(modules.getFirst()))) {
                words = NLS.bind(
                        Messages.observed, Figures.significant(now.a(), 3), Figures.significant(now.halfwayHours(), 3));
            }
        }
        DetailsPane.say(observed, words);
    }

    /** Follows each keystroke, on a copy, since the model takes the text only once it is committed. */
    private void showCurves() {
        if (refreshing || modules.size() != 1) {
            return;
        }
        SoftwareModule module = Models.copy(modules.getFirst());
        fields.values().forEach(field -> field.preview(module));
        boolean valid = session.model().getMissionTime() > 0
                && ModelValidator.validate(module).stream().noneMatch(Finding::isError);
        curves.show(
                valid
                        ? Optional.of(new ModuleCurves(module, session.model().getMissionTime(), plannedHours))
                        : Optional.empty());
    }
}
