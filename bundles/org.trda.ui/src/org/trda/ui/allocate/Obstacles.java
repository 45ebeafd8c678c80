package org.trda.ui.allocate;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.trda.core.problem.Problem;
import org.trda.core.text.Figures;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.TrdaPackage;
import org.trda.model.editing.Models;
import org.trda.model.planning.Problems;
import org.trda.model.progress.Recording;
import org.trda.model.validation.Finding;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.TrdaEditor;

/** Says why a model cannot be planned, and leads to the place where that is mended. */
public final class Obstacles {
    private static final TrdaPackage META = TrdaPackage.eINSTANCE;
    private static final int MOST_LISTED = 6;

    private Obstacles() {}

    /** A feature of the module with this id, or of the system where the id is empty. */
    record Place(String moduleId, EStructuralFeature feature) {}

    /** The model's errors, the first few in full. */
    public static String listErrors(EditorSession session) {
        List<Finding> errors = errors(session);
        String listed = errors.stream()
                .limit(MOST_LISTED)
                .map(error -> Character.toUpperCase(error.describe().charAt(0))
                        + error.describe().substring(1))
                .collect(Collectors.joining("\n"));
        return errors.size() > MOST_LISTED
                ? listed + "\n" + NLS.bind(Messages.moreErrors, Figures.hours(errors.size() - MOST_LISTED))
                : listed;
    }

    public static void showFirstError(TrdaEditor editor, EditorSession session) {
        errors(session).stream().findFirst().ifPresent(error -> editor.reveal(error.element(), error.feature()));
    }

    static void explain(TrdaEditor editor, String reason) {
        MessageDialog.openWarning(
                editor.getSite().getShell(), Messages.title, LegacyActionTools.escapeMnemonics(reason));
    }

    static void explainErrors(TrdaEditor editor, EditorSession session) {
        if (offerToShow(editor, Messages.hasErrors + "\n\n" + listErrors(session))) {
            showFirstError(editor, session);
        }
    }

    static void explain(TrdaEditor editor, String reason, Place place) {
        if (offerToShow(editor, reason)) {
            editor.session().map(EditorSession::model).ifPresent(model -> {
                Optional<SoftwareModule> module = Models.modules(model).stream()
                        .filter(candidate -> place.moduleId().equals(candidate.getId()))
                        .findFirst();
                editor.reveal(module.isPresent() ? module.get() : model, place.feature());
            });
        }
    }

    /** The limit to relax in a model that has no plan. */
    static Place placeOfContradiction(SystemModel model) {
        Problem problem = Problems.of(model);
        long[] least = problem.leastHours();
        for (int i = 0; i < least.length; i++) {
            if (least[i] > problem.modules().get(i).maxHours()) {
                return new Place(Models.modules(model).get(i).getId(), META.getSoftwareModule_MinReliability());
            }
        }
        boolean hoursSuffice = Recording.nextPhase(model).isPresent()
                && problem.evaluate(least).hours() <= problem.budget();
        return new Place("", hoursSuffice ? META.getSystemModel_CostCap() : META.getSystemModel_Phases());
    }

    private static List<Finding> errors(EditorSession session) {
        return session.findings().stream().filter(Finding::isError).toList();
    }

    private static boolean offerToShow(TrdaEditor editor, String reason) {
        int answer = MessageDialog.open(
                MessageDialog.WARNING,
                editor.getSite().getShell(),
                Messages.title,
                LegacyActionTools.escapeMnemonics(reason),
                SWT.SHEET,
                Messages.show,
                IDialogConstants.CLOSE_LABEL);
        if (answer == 0) {
            editor.getSite().getPage().activate(editor);
        }
        return answer == 0;
    }
}
