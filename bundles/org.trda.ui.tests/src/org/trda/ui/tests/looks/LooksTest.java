package org.trda.ui.tests.looks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trda.model.editing.Models;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.fields.Forms;
import org.trda.ui.tests.harness.Themes;
import org.trda.ui.tests.harness.Ui;
import org.trda.ui.tests.harness.Widgets;
import org.trda.ui.tests.harness.WorkbenchTest;
import org.trda.ui.theme.Tone;
import org.trda.ui.wizards.create.Example;

class LooksTest extends WorkbenchTest {
    private static final List<String> PAGES = List.of("system", "modules", "settings", "plan", "progress");

    @AfterEach
    void goBackToLight() {
        Themes.use(false);
    }

    /** By the pixels on the screen, since a control may report a colour that the platform does not draw. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void allWordsOnEveryPageAreLegible(boolean dark) throws CoreException {
        // The first page then lives through the switch, and the others are built after it.
        TrdaEditor editor = openWithAModuleSelected();
        Themes.use(dark);
        List<String> faint = new ArrayList<>();
        for (String id : PAGES) {
            Control shown = unfolded(show(editor, id));
            List<Lettering> unread = new ArrayList<>(Lettering.on(shown));
            assertTrue(unread.size() > 3, id);
            read(unread, faint);
            for (ScrolledComposite column : Widgets.all(shown, ScrolledComposite.class)) {
                int step = column.getClientArea().height * 2 / 3;
                for (int y = 0; y < column.getContent().getSize().y && !unread.isEmpty(); y += step) {
                    column.setOrigin(0, y);
                    read(unread, faint);
                }
            }
            assertEquals(List.of(), unread.stream().map(Lettering::words).toList(), "Never in view on " + id);
        }
        assertEquals(List.of(), faint);
    }

    /** The diagram, the charts and the cells are painted in these. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachToneOfTextIsLegibleOnEachFill(boolean dark) {
        Themes.use(dark);
        List<String> faint = new ArrayList<>();
        for (Tone ink : List.of(Tone.TEXT, Tone.MUTED, Tone.ACCENT, Tone.GOOD, Tone.WARNING, Tone.ERROR)) {
            for (Tone fill : List.of(
                    Tone.BACKGROUND,
                    Tone.SURFACE,
                    Tone.ACCENT_FILL,
                    Tone.GOOD_FILL,
                    Tone.WARNING_FILL,
                    Tone.ERROR_FILL)) {
                double ratio = Contrast.of(ink.colour().getRGB(), fill.colour().getRGB());
                if (ratio < Contrast.LEGIBLE) {
                    faint.add(ink + " on " + fill + ": " + ratio);
                }
            }
        }
        assertEquals(List.of(), faint);
    }

    @Test
    void aSmallWindowCutsNothingOffAtTheSide() throws CoreException {
        page().getWorkbenchWindow().getShell().setSize(1024, 700);
        TrdaEditor editor = openWithAModuleSelected();
        for (String id : PAGES) {
            List<String> cut = Lettering.on(unfolded(show(editor, id))).stream()
                    .filter(words -> words.widthInView() < words.area().width)
                    .map(Lettering::words)
                    .toList();
            assertEquals(List.of(), cut, id);
        }
    }

    private TrdaEditor openWithAModuleSelected() throws CoreException {
        TrdaEditor editor = open(createFile("shop.trda", Example.TWO_PHASES_IN.content()));
        EditorSession session = session(editor);
        Ui.waitUntil("the plan shows", () -> session.plan().isPresent());
        session.select(List.of(Models.modules(session.model()).getFirst()));
        return editor;
    }

    /** A heading takes another colour once the pointer has passed over it. */
    private static Control unfolded(Control page) {
        for (ExpandableComposite section : Widgets.all(page, ExpandableComposite.class)) {
            section.setExpanded(true);
            for (Control part : section.getChildren()) {
                part.notifyListeners(SWT.MouseEnter, new Event());
                part.notifyListeners(SWT.MouseExit, new Event());
            }
            Forms.reflow(section);
        }
        Ui.pump();
        return page;
    }

    /** Takes those that are in view off the list, and notes the faint ones. Painting may lag, so it looks again. */
    private static void read(List<Lettering> unread, List<String> faint) {
        Ui.pump();
        List<Lettering> inView = unread.stream()
                .filter(words -> words.inView().height >= Math.min(words.area().height, 40))
                .toList();
        unread.removeAll(inView);
        List<Lettering> doubtful = new ArrayList<>(inView);
        for (int look = 0; look < 3 && !doubtful.isEmpty(); look++) {
            ImageData screen = Ui.screen();
            doubtful.removeIf(words -> Contrast.in(screen, words.inView()) >= Contrast.LEGIBLE);
        }
        doubtful.forEach(words -> faint.add(words.words() + ": " + Contrast.in(Ui.screen(), words.inView())));
    }
}
