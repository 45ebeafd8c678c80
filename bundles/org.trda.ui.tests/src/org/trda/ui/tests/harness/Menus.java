package org.trda.ui.tests.harness;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Opens real context menus. */
public final class Menus {
    private Menus() {}

    /** The labels of the items that can be chosen. */
    public static List<String> labels(Control control) {
        Menu menu = control.getMenu();
        List<String> labels = open(menu)
                .filter(MenuItem::isEnabled)
                .map(item -> Widgets.plain(item.getText()))
                .toList();
        Widgets.send(menu, SWT.Hide, new Event());
        return labels;
    }

    /** Chooses an item, by its label and those of the submenus that lead to it. */
    public static void choose(Control control, String... path) {
        Menu root = control.getMenu();
        MenuItem item = item(root, path[0]);
        for (int i = 1; i < path.length; i++) {
            item = item(item.getMenu(), path[i]);
        }
        assertTrue(item.isEnabled(), item.getText() + " is disabled");
        item.notifyListeners(SWT.Selection, new Event());
        if (!root.isDisposed()) {
            root.notifyListeners(SWT.Hide, new Event());
        }
        Ui.pump();
    }

    private static MenuItem item(Menu menu, String label) {
        return open(menu)
                .filter(item -> Widgets.plain(item.getText()).equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + label + " among " + List.of(menu.getItems())));
    }

    private static Stream<MenuItem> open(Menu menu) {
        Widgets.send(menu, SWT.Show, new Event());
        return Arrays.stream(menu.getItems()).filter(item -> (item.getStyle() & SWT.SEPARATOR) == 0);
    }
}
