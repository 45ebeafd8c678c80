package org.trda.ui.tests.looks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.trda.ui.tests.harness.Widgets;

/** Words in a control, and where they are in it, without the borders and icons that would pass for their ink. */
record Lettering(Control control, String words, Rectangle area) {
    private static final int BORDER = 6;
    private static final int ICON = 40;

    /** Disabled controls are faint on purpose. */
    static List<Lettering> on(Control page) {
        return Widgets.all(page, Control.class).stream()
                .filter(Control::isEnabled)
                .flatMap(Lettering::of)
                .filter(found -> !found.words.isBlank() && found.area.width > 0 && found.area.height > 0)
                .toList();
    }

    private static Stream<Lettering> of(Control control) {
        Rectangle whole = new Rectangle(0, 0, control.getSize().x, control.getSize().y);
        return switch (control) {
            case Label label -> Stream.of(new Lettering(label, label.getText(), whole));
            case Link link -> Stream.of(new Lettering(link, link.getText(), whole));
            case Hyperlink heading -> Stream.of(new Lettering(heading, heading.getText(), inset(whole, 2, 2, 2)));
            case Button button ->
                Stream.of(new Lettering(button, button.getText(), inset(whole, 4 * BORDER, BORDER, 4)));
            case Text text -> Stream.of(new Lettering(text, text.getText(), inset(whole, 2, 2, 2)));
            case Combo combo -> Stream.of(new Lettering(combo, combo.getText(), inset(whole, BORDER, ICON, BORDER)));
            case ToolBar bar ->
                Arrays.stream(bar.getItems())
                        .filter(item -> item.getEnabled())
                        .map(item -> new Lettering(bar, item.getText(), inset(item.getBounds(), ICON, BORDER, 4)));
            case Table table when table.getItemCount() > 0 && table.getColumnCount() > 0 -> firstColumn(table);
            default -> Stream.empty();
        };
    }

    private static Stream<Lettering> firstColumn(Table table) {
        int width = table.getColumn(0).getWidth();
        return Stream.of(
                new Lettering(
                        table,
                        table.getColumn(0).getText(),
                        inset(new Rectangle(0, 0, width, table.getHeaderHeight()), 3, 3, 3)),
                new Lettering(
                        table,
                        table.getItem(0).getText(0),
                        inset(new Rectangle(0, table.getHeaderHeight(), width, table.getItemHeight()), 3, 3, 3)));
    }

    private static Rectangle inset(Rectangle area, int left, int right, int vertical) {
        return new Rectangle(area.x + left, area.y + vertical, area.width - left - right, area.height - 2 * vertical);
    }

    Rectangle onScreen() {
        Rectangle bounds = Geometry.toDisplay(control.getParent(), control.getBounds());
        return new Rectangle(bounds.x + area.x, bounds.y + area.y, area.width, area.height);
    }

    /** The part that no composite around it cuts off. */
    Rectangle inView() {
        Rectangle shown = onScreen();
        for (Composite around = control.getParent(); around != null; around = around.getParent()) {
            shown.intersect(Geometry.toDisplay(around, around.getClientArea()));
        }
        return shown;
    }

    /** The same across, however the page is scrolled. */
    int widthInView() {
        int left = onScreen().x;
        int right = left + area.width;
        for (Composite around = control.getParent(); around != null; around = around.getParent()) {
            Rectangle room = Geometry.toDisplay(around, around.getClientArea());
            left = Math.max(left, room.x);
            right = Math.min(right, room.x + room.width);
        }
        return right - left;
    }
}
