package org.trda.ui.tests.harness;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;
import org.trda.ui.fields.Field;

/** Finds controls and works them with the events that a user would cause. */
public final class Widgets {
    private Widgets() {}

    /** The controls of a type in or below the root that are not hidden, in order. */
    public static <T> List<T> all(Control root, Class<T> type) {
        return shown(root).filter(type::isInstance).map(type::cast).toList();
    }

    private static Stream<Control> shown(Control root) {
        Stream<Control> children =
                root instanceof Composite parent ? Arrays.stream(parent.getChildren()) : Stream.empty();
        return Stream.concat(
                Stream.of(root), children.filter(Control::getVisible).flatMap(Widgets::shown));
    }

    public static <T> T find(Control root, Class<T> type) {
        return find(root, type, any -> true);
    }

    public static <T> T find(Control root, Class<T> type, Predicate<? super T> wanted) {
        return all(root, type).stream()
                .filter(wanted)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No such " + type.getSimpleName() + " among:\n" + texts(root)));
    }

    public static Button button(Control root, String text) {
        return find(root, Button.class, button -> plain(button.getText()).equals(text));
    }

    /** A tool bar's button, by its text or the start of its tooltip. */
    public static ToolItem tool(Control root, String text) {
        return all(root, ToolBar.class).stream()
                .flatMap(bar -> Arrays.stream(bar.getItems()))
                .filter(item -> plain(item.getText()).equals(text)
                        || String.valueOf(item.getToolTipText()).startsWith(text))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No tool " + text));
    }

    /** The text box of a form's field. */
    public static Text field(Control root, String label) {
        return find(root, Text.class, text -> label.equals(text.getData(Field.LABEL)));
    }

    /** Picks an item in the drop-down list of a form's field. */
    public static void choose(Control root, String label, String item) {
        choose(find(root, Combo.class, combo -> label.equals(combo.getData(Field.LABEL))), item);
    }

    public static void choose(Combo combo, String item) {
        assertTrue(combo.indexOf(item) >= 0, item + " is not among " + List.of(combo.getItems()));
        combo.select(combo.indexOf(item));
        send(combo, SWT.Selection, new Event());
    }

    /** What the labels and text boxes say, a line each. */
    public static String texts(Control root) {
        return shown(root)
                .map(control -> switch (control) {
                    case Label label -> plain(label.getText());
                    case Button button -> plain(button.getText());
                    case Text text -> text.getText();
                    case StyledText text -> text.getText();
                    case Link link -> link.getText();
                    default -> "";
                })
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    public static void click(Button button) {
        assertTrue(button.isEnabled(), button + " is disabled");
        if ((button.getStyle() & SWT.RADIO) != 0) {
            for (Control sibling : button.getParent().getChildren()) {
                if (sibling instanceof Button other && (other.getStyle() & SWT.RADIO) != 0) {
                    other.setSelection(other == button);
                }
            }
        } else if ((button.getStyle() & (SWT.CHECK | SWT.TOGGLE)) != 0) {
            button.setSelection(!button.getSelection());
        }
        send(button, SWT.Selection, new Event());
    }

    public static void click(ToolItem item) {
        assertTrue(item.isEnabled(), item + " is disabled");
        send(item, SWT.Selection, new Event());
    }

    /** Replaces a box's text and presses Enter. */
    public static void type(Text text, String value) {
        text.setText(value);
        send(text, SWT.DefaultSelection, new Event());
    }

    /** Presses a key in a control, which takes the focus so that the keys bound in it work too. */
    public static void press(Control control, int key, int modifiers) {
        control.forceFocus();
        Event event = new Event();
        event.keyCode = key;
        event.character = (key & SWT.KEYCODE_BIT) == 0 ? (char) key : 0;
        event.stateMask = modifiers;
        send(control, SWT.KeyDown, event);
    }

    /** Sends {@link SWT#MouseDown} or the like, for the left button. */
    public static void mouse(Control control, int type, Point at, int modifiers) {
        send(control, type, mouseEvent(type, at, modifiers));
    }

    private static Event mouseEvent(int type, Point at, int modifiers) {
        Event event = new Event();
        event.x = at.x;
        event.y = at.y;
        event.button = type == SWT.MouseMove ? 0 : 1;
        event.count = type == SWT.MouseDoubleClick ? 2 : 1;
        event.stateMask = modifiers;
        return event;
    }

    /** Presses the left button at the first point, moves through the others, and lets go at the last. */
    public static void gesture(Control control, int modifiers, Point... path) {
        control.notifyListeners(SWT.MouseDown, mouseEvent(SWT.MouseDown, path[0], modifiers));
        // No real event, such as a move of the idle pointer, may come in between.
        Arrays.stream(path)
                .skip(1)
                .forEach(at ->
                        control.notifyListeners(SWT.MouseMove, mouseEvent(SWT.MouseMove, at, modifiers | SWT.BUTTON1)));
        mouse(control, SWT.MouseUp, path[path.length - 1], modifiers);
    }

    /** Presses a key that may move the focus, such as Enter, Tab or Esc. */
    public static void traverse(Control control, int detail, int key) {
        Event event = new Event();
        event.detail = detail;
        event.keyCode = key;
        send(control, SWT.Traverse, event);
    }

    public static void send(Widget widget, int type, Event event) {
        widget.notifyListeners(type, event);
        Ui.pump();
    }

    /** A label as it reads, without its mnemonic and its shortcut. */
    static String plain(String label) {
        return label.replaceAll("&(.)", "$1").replaceFirst("\t.*", "");
    }
}
