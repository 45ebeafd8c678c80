package org.trda.ui.settings;

import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.trda.core.solver.evolution.EvolutionSolver;
import org.trda.model.Phase;
import org.trda.model.SystemModel;
import org.trda.model.TrdaPackage;
import org.trda.model.parameters.Settings;
import org.trda.ui.cards.Columns;
import org.trda.ui.cards.Parts;
import org.trda.ui.editor.EditorPage;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.fields.Forms;

/** Everything that a plan depends on besides the modules. */
public final class SettingsPage extends EditorPage {
    public static final String ID = "settings";

    private static final int COLUMN_WIDTH = 400;

    private Optional<SettingFields> fields = Optional.empty();
    private Optional<PhasesCard> phases = Optional.empty();
    private Optional<Composite> evolution = Optional.empty();

    public SettingsPage(TrdaEditor editor) {
        super(editor, ID, Messages.title);
    }

    @Override
    protected void createContent(Composite body, FormToolkit toolkit) {
        Composite columns = Columns.in(Parts.page(scrolling(body)), COLUMN_WIDTH, 2);
        Composite left = Parts.box(columns, 1, Parts.GAP);
        Composite right = Parts.box(columns, 1, Parts.GAP);
        SettingFields settings = new SettingFields(session(), toolkit);
        fields = Optional.of(settings);
        phases = Optional.of(new PhasesCard(left, session(), settings));
        settings.addCard(left, Settings.GOAL);
        Composite system = settings.addCard(right, Settings.SYSTEM);
        settings.addFold(system, Settings.LAST_RELEASE.title(), Settings.LAST_RELEASE.descriptors());
        Composite solver = settings.addCard(right, Settings.SOLVING);
        evolution = Optional.of(settings.add(solver, Settings.EVOLUTION.descriptors()));
    }

    @Override
    protected void refresh() {
        fields.ifPresent(SettingFields::refresh);
        phases.ifPresent(PhasesCard::refresh);
        evolution.ifPresent(group -> Forms.setShown(group, evolutionMatters()));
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
        if (element instanceof Phase phase) {
            phases.orElseThrow().reveal(phase, feature);
        } else {
            fields.orElseThrow().reveal(feature);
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
