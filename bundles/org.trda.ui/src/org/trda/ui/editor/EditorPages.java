package org.trda.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.trda.ui.diagram.SystemPage;

/** The editor's pages, in order. */
final class EditorPages {
    private EditorPages() {}

    static List<EditorPage> create(TrdaEditor editor) {
        List<EditorPage> pages = new ArrayList<>();
        pages.add(new SystemPage(editor));
        return pages;
    }
}
