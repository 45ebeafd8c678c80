package org.trda.ui.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.trda.core.solver.evolution.EvolutionSolver;
import org.trda.model.Phase;
import org.trda.model.SystemModel;
import org.trda.model.TrdaPackage;
import org.trda.model.parameters.Descriptor;
import org.trda.model.parameters.Section;
import org.trda.model.parameters.Settings;
import org.trda.ui.cards.Card;
import org.trda.ui.cards.Columns;
import org.trda.ui.cards.Parts;
import org.trda.ui.cards.Scrolling;
import org.trda.ui.editor.EditorPage;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.fields.FieldGroup;
import org.trda.ui.fields.Forms;

/** Everything that a plan depends on besides the modules. */
public final class SettingsPage extends EditorPage {
    public static final String ID = "settings";

    private static final int COLUMN_WIDTH = 400;

    private final List<FieldGroup<SystemModel>> groups = new ArrayList<>();
    private Optional<PhasesCard> phases = Optional.empty();
    private Optional<FieldGroup<SystemModel>> evolution = Optional.empty();

    public SettingsPage(TrdaEditor editor) {
        super(editor, ID, Messages.title);
    }

    @Override
    protected void createContent(Composite body, FormToolkit toolkit) {
        Composite columns = Columns.in(Parts.page(scrolling(body)), COLUMN_WIDTH, 2);
        Composite left = Parts.box(columns, 1, Parts.GAP);
        Composite right = Parts.box(columns, 1, Parts.GAP);
        phases = Optional.of(new PhasesCard(left, session(), toolkit));
        group(new Card(right, Settings.GOAL.title(), ""), toolkit, Settings.GOAL);
        group(new Card(right, Settings.SYSTEM.title(), ""), toolkit, Settings.SYSTEM);
        Card solver = new Card(left, Settings.SOLVING.title(), "");
        group(solver, toolkit, Settings.SOLVING);
        evolution = Optional.of(group(solver, toolkit, Settings.EVOLUTION));
    }

    private FieldGroup<SystemModel> group(Card card, FormToolkit toolkit, Section<SystemModel> section) {
        FieldGroup<SystemModel> group = new FieldGroup<>(session(), toolkit, card.body(), session()::model);
        for (Descriptor<SystemModel> parameter : section.descriptors()) {
            if (group.add(parameter).input() instanceof Combo choice) {
                Scrolling.passWheel(choice);
            }
        }
        groups.add(group);
        return group;
    }

    @Override
    protected void refresh() {
        groups.forEach(FieldGroup::refresh);
        phases.ifPresent(PhasesCard::refresh);
        evolution.ifPresent(group -> Forms.setShown(group.control(), evolutionMatters()));
        reflow();
    }

    /** An error in a setting of DE-TRDAA stops any solver, so it must not be hidden. */
    private boolean evolutionMatters() {
        SystemModel model = session().model();
        return new EvolutionSolver().id().equals(model.getSolver())
                || Settings.EVOLUTION.descriptors().stream()
                        .anyMatch(setting -> setting.problem(model).isPresent());
    }

    @Override
    protected boolean reveal(EObject element, @Nullable EStructuralFeature feature) {
        boolean setting = element instanceof SystemModel && feature != TrdaPackage.eINSTANCE.getSystemModel_Structure();
        if (!setting && !(element instanceof Phase)) {
            return false;
        }
        show();
        if (!phases.orElseThrow().reveal(element, feature)) {
            groups.forEach(group -> group.reveal(feature));
        }
        return true;
    }

    @Override
    protected Map<String, IAction> editActions() {
        return phases.map(PhasesCard::editActions).orElse(Map.of());
    }

    @Override
    protected String helpText() {
        return Messages.help;
    }
}
