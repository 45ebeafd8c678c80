package org.trda.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.trda.ui.diagram.SystemPage;
import org.trda.ui.plan.PlanPage;
import org.trda.ui.progress.ProgressPage;
import org.trda.ui.settings.SettingsPage;
import org.trda.ui.table.ModulesPage;

/** The editor's pages, in order. */
final class EditorPages {
    private EditorPages() {}

    static List<EditorPage> create(TrdaEditor editor) {
        List<EditorPage> pages = new ArrayList<>();
        pages.add(new SystemPage(editor));
        pages.add(new ModulesPage(editor));
        pages.add(new SettingsPage(editor));
        pages.add(new PlanPage(editor));
        pages.add(new ProgressPage(editor));
        return pages;
    }
}
