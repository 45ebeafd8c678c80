package org.trda.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.trda.ui.help.HelpWindow;
import org.trda.ui.help.Manual;
import org.trda.ui.help.Topic;
import org.trda.ui.tests.harness.Dialogs;
import org.trda.ui.tests.harness.Ui;
import org.trda.ui.tests.harness.Widgets;
import org.trda.ui.tests.harness.WorkbenchTest;

class HelpTest extends WorkbenchTest {
    @Test
    void everyPageShowsWithItsPicturesAndItsLinksLeadSomewhere() {
        List<Topic> topics = Manual.topics();
        assertEquals("tutorial.md", topics.getFirst().file());
        List<String> files = topics.stream().map(Topic::file).toList();
        Dialogs.answer(
                window -> {
                    StyledText text = Widgets.find(window, StyledText.class);
                    for (Topic topic : topics) {
                        HelpWindow.show(workbenchShell(), topic.file());
                        assertEquals(topic.title(), text.getLine(0));
                        assertFalse(text.getText().contains("|---"), topic.file());
                        List<StyleRange> styles = List.of(text.getStyleRanges());
                        assertEquals(
                                Pattern.compile("!\\[")
                                        .matcher(topic.markdown())
                                        .results()
                                        .count(),
                                styles.stream()
                                        .filter(style -> style.data instanceof Image)
                                        .count(),
                                topic.file());
                        for (StyleRange style : styles) {
                            if (style.data instanceof String link && link.matches("[^:#]+(#.*)?")) {
                                assertTrue(files.contains(link.split("#")[0]), topic.file() + " links to " + link);
                            }
                        }
                    }
                    window.close();
                },
                () -> Ui.runCommand("org.trda.ui.manual"));
    }

    @Test
    void followsALinkByKeyAndComesBack() {
        Dialogs.answer(
                window -> {
                    StyledText text = Widgets.find(window, StyledText.class);
                    assertTrue(text.getText().contains("24 hours\tA day\t0.976"), text.getText());
                    text.setCaretOffset(text.getText().indexOf("The method"));
                    Widgets.traverse(text, SWT.TRAVERSE_RETURN, SWT.CR);
                    assertTrue(text.getText().contains("Goel-Okumoto"));
                    Widgets.click(Widgets.button(window, "Back"));
                    assertEquals("Mission time", text.getLine(0));
                    window.close();
                },
                () -> HelpWindow.show(workbenchShell(), "mission-time.md"));
    }

    @Test
    void searchesEveryPage() {
        Dialogs.answer(
                window -> {
                    Widgets.type(Widgets.find(window, Text.class), "A BATCH RUN, a flight");
                    assertEquals(
                            List.of("Mission time"),
                            Arrays.stream(Widgets.find(window, Table.class).getItems())
                                    .map(TableItem::getText)
                                    .toList());
                    assertEquals(
                            "a batch run, a flight",
                            Widgets.find(window, StyledText.class).getSelectionText());
                    window.close();
                },
                () -> Ui.runCommand("org.trda.ui.manual"));
    }

    private static Shell workbenchShell() {
        return page().getWorkbenchWindow().getShell();
    }
}
