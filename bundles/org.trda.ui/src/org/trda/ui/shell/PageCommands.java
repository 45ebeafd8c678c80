package org.trda.ui.shell;

import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.IAction;
import org.trda.ui.diagram.SystemPage;
import org.trda.ui.editor.Commands;
import org.trda.ui.editor.TrdaEditor;

/** Lets the commands that only open something work from any page, by bringing their own to the front first. */
final class PageCommands {
    private static final Map<String, String> PAGES = Map.of(
            "org.trda.ui.savePicture", SystemPage.ID,
            "org.trda.ui.whatIf", "plan",
            "org.trda.ui.exportPlan", "plan",
            "org.trda.ui.importResults", "progress");

    private final TrdaEditor editor;
    private Runnable release = () -> {};

    PageCommands(TrdaEditor editor) {
        this.editor = editor;
    }

    /** A command has one handler at a time, so these make way before a page offers its own. */
    void withdraw() {
        release.run();
    }

    void offerBeside(String pageInFront) {
        List<IAction> detours = PAGES.keySet().stream()
                .filter(command -> !PAGES.get(command).equals(pageInFront))
                .map(command -> Commands.action(command, () -> {
                    editor.showPage(PAGES.get(command));
                    Commands.run(command);
                }))
                .toList();
        release = Commands.activate(editor.getSite(), detours);
    }
}
