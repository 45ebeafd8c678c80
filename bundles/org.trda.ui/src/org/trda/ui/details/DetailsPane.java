package org.trda.ui.details;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.trda.core.text.Figures;
import org.trda.model.Block;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.parameters.GroupParameters;
import org.trda.model.parameters.Settings;
import org.trda.model.planning.PlanView;
import org.trda.model.validation.Finding;
import org.trda.ui.editor.Commands;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.Selections;
import org.trda.ui.fields.Field;
import org.trda.ui.fields.FieldGroup;
import org.trda.ui.fields.Forms;
import org.trda.ui.help.HelpWindow;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;

/** The form beside the diagram: for the selected modules, the selected group, or else the system. */
public final class DetailsPane {
    private static final int LEAST_CHARS = 44;

    private final EditorSession session;
    private final FormToolkit toolkit;
    private final Composite pane;
    private final Label title;
    private final Label problems;
    private final Composite forms;
    private final Composite systemForm;
    private final FieldGroup<SystemModel> systemFields;
    private final FieldGroup<Group> groupFields;
    private final Field<Group> needed;
    private final Link welcome;
    private final Link steps;
    private final Label planTitle;
    private final Label plan;
    private final Runnable leave;
    private List<Group> groups = List.of();

    /** Made when a module is first selected, since its many controls and charts would slow the opening. */
    private Optional<ModuleForm> moduleForm = Optional.empty();

    private Optional<CurvePane> curves = Optional.empty();

    /**
     * @param scroller makes a composite that scrolls
     * @param leave moves the focus back to the diagram
     */
    public DetailsPane(
            Composite parent,
            FormToolkit toolkit,
            EditorSession session,
            UnaryOperator<Composite> scroller,
            Runnable leave) {
        this.session = session;
        this.toolkit = toolkit;
        this.leave = leave;
        pane = Theme.style(new Composite(parent, SWT.NONE), Tone.BACKGROUND, Tone.TEXT);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(pane);
        Composite body = scroller.apply(pane);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(12, 14, 6, 10)
                .spacing(0, 4)
                .applyTo(body);
        title = Paragraphs.plain(body, Tone.TEXT);
        title.setFont(Fonts.HEADING.font());
        problems = Paragraphs.plain(body, Tone.ERROR);
        forms = Paragraphs.column(body);
        systemForm = Paragraphs.column(forms);
        welcome = Paragraphs.linked(systemForm, this::follow);
        systemFields = new FieldGroup<>(session, toolkit, systemForm, session::model);
        List.of(Settings.NAME, Settings.DESCRIPTION).forEach(systemFields::add);
        steps = Paragraphs.linked(systemForm, this::follow);
        ((GridData) steps.getLayoutData()).verticalIndent = 8;
        groupFields = FieldGroup.ofMany(session, toolkit, forms, () -> groups);
        groupFields.add(GroupParameters.NAME);
        groupFields.add(GroupParameters.KIND);
        needed = groupFields.add(GroupParameters.NEEDED);
        groupFields.add(GroupParameters.DESCRIPTION);
        planTitle = Paragraphs.plain(body, Tone.TEXT);
        planTitle.setFont(Fonts.BOLD.font());
        ((GridData) planTitle.getLayoutData()).verticalIndent = 10;
        plan = Paragraphs.plain(body, Tone.MUTED);
        Forms.onEscape(body, leave);
    }

    /** What the longest label, its box and its unit need side by side. */
    public static int leastWidth(Control beside) {
        GC gc = new GC(beside);
        try {
            return Dialog.convertWidthInCharsToPixels(gc.getFontMetrics(), LEAST_CHARS);
        } finally {
            gc.dispose();
        }
    }

    /** Takes what the plan gives the selected block, where just one is selected. */
    public void refresh(OptionalDouble plannedHours, List<String> planLines) {
        List<Block> selection = session.selection();
        Optional<Block> single = selection.size() == 1 ? Optional.of(selection.getFirst()) : Optional.empty();
        List<SoftwareModule> modules = Selections.only(SoftwareModule.class, selection);
        groups = modules.isEmpty() ? Selections.only(Group.class, selection) : List.of();
        systemFields.refresh();
        groupFields.refresh();
        boolean beginning = session.model().getAllocation() == null;
        Paragraphs.say(welcome, beginning && session.model().getSources().isEmpty() ? Messages.welcome : "");
        Paragraphs.say(steps, beginning ? Messages.steps : "");
        needed.setVisible(groups.stream().anyMatch(group -> group.getKind() == GroupKind.PARALLEL));
        if (!modules.isEmpty()) {
            moduleForm().show(modules, plannedHours);
        }
        showOnly(modules.size());
        Paragraphs.say(problems, single.map(this::problemsWithoutField).orElse(""));
        Paragraphs.say(plan, String.join("\n", planLines));
        boolean outOfDate = session.plan().filter(PlanView::outOfDate).isPresent();
        Paragraphs.say(planTitle, planLines.isEmpty() ? "" : outOfDate ? Messages.planOutOfDate : Messages.plan);
    }

    /** A link names a page of the manual, or a command. */
    private void follow(String target) {
        if (target.endsWith(".md")) {
            HelpWindow.show(pane.getShell(), target);
        } else {
            Commands.run(target);
        }
    }

    private void showOnly(int modules) {
        String groupOrSystem = groups.isEmpty() ? Messages.systemTitle : Messages.groupTitle;
        String some = modules == 1 ? Messages.moduleTitle : NLS.bind(Messages.modulesTitle, Figures.hours(modules));
        Paragraphs.say(title, modules == 0 ? groupOrSystem : some);
        boolean changed = Forms.setShown(systemForm, modules == 0 && groups.isEmpty());
        changed |= Forms.setShown(groupFields.control(), !groups.isEmpty());
        changed |= moduleForm
                .filter(form -> Forms.setShown(form.control(), modules > 0))
                .isPresent();
        if (changed) {
            Forms.reflow(forms);
        }
        curves.ifPresent(charts -> charts.setShown(modules == 1));
    }

    /** Findings on lists, such as a group's members, have no field to stand under. */
    private String problemsWithoutField(Block block) {
        return session.findings(block).stream()
                .filter(finding -> finding.feature().isMany())
                .map(Finding::message)
                .collect(Collectors.joining("\n"));
    }

    /** Moves the focus to the field that is likeliest to be wanted. */
    public void focus() {
        moduleForm.filter(form -> form.control().getVisible()).ifPresentOrElse(ModuleForm::focus, forms::setFocus);
    }

    public void reveal(@Nullable EStructuralFeature feature) {
        if (groups.isEmpty()) {
            moduleForm.ifPresent(form -> form.reveal(feature));
        } else {
            groupFields.reveal(feature);
        }
    }

    private ModuleForm moduleForm() {
        if (moduleForm.isEmpty()) {
            CurvePane charts = new CurvePane(pane, forms.getParent());
            ModuleForm form = new ModuleForm(forms, toolkit, session, charts, leave);
            curves = Optional.of(charts);
            moduleForm = Optional.of(form);

            pane.layout();
        }
        return moduleForm.get();
    }
}
