package org.trda.ui.progress;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Shell;
import org.trda.core.text.Figures;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.progress.Recording;

/** Asks before a phase is closed with hours or failures that nobody has entered. */
final class MissingEntries {
    private static final int MOST_NAMED = 5;

    private MissingEntries() {}

    /** Returns true if nothing is missing, or the user closes the phase all the same. */
    static boolean accept(Shell shell, SystemModel model, int phase) {
        List<String> paragraphs = new ArrayList<>();
        names(Recording.uncounted(model, phase))
                .ifPresent(names -> paragraphs.add(NLS.bind(Messages.uncounted, names)));
        names(Recording.unrecorded(model, phase))
                .ifPresent(names -> paragraphs.add(NLS.bind(Messages.unrecorded, names)));
        if (paragraphs.isEmpty()) {
            return true;
        }
        String question = LegacyActionTools.escapeMnemonics(String.join("\n\n", paragraphs));
        return new MessageDialog(
                                shell,
                                NLS.bind(Messages.closeUndo, phase),
                                null,
                                question,
                                MessageDialog.QUESTION,
                                1,
                                Messages.closeAnyway,
                                IDialogConstants.CANCEL_LABEL)
                        .open()
                == 0;
    }

    private static Optional<String> names(List<SoftwareModule> modules) {
        String named =
                modules.stream().limit(MOST_NAMED).map(SoftwareModule::getName).collect(Collectors.joining(", "));
        String more = modules.size() > MOST_NAMED
                ? NLS.bind(Messages.andMore, Figures.hours(modules.size() - MOST_NAMED))
                : "";
        return modules.isEmpty() ? Optional.empty() : Optional.of(named + more);
    }
}
