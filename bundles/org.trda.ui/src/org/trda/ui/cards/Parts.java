package org.trda.ui.cards;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.trda.ui.fields.Field;
import org.trda.ui.fields.Forms;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;

/** Labels, buttons and boxes in the theme's colours. Each takes the fill of the box that it is in. */
public final class Parts {
    public static final int GAP = 12;

    private static final String FILL = "org.trda.ui.cards.fill";
    private static final int CORNER = 10;

    private Parts() {}

    /** Makes a page's body a single column with margins. */
    public static Composite page(Composite body) {
        Theme.style(body, Tone.BACKGROUND, Tone.TEXT);

        GridLayoutFactory.fillDefaults()
                .extendedMargins(14, 14, 8, 14)
                .spacing(GAP, GAP)
                .applyTo(body);
        return body;
    }

    /** An invisible grid that takes its parent's width. */
    public static Composite box(Composite parent, int columns, int spacing) {
        Composite box = Theme.style(new Composite(parent, SWT.NONE), fillOf(parent), Tone.TEXT);
        box.setData(FILL, fillOf(parent));
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .spacing(spacing, spacing)
                .applyTo(box);
        return stretch(box);
    }

    /** A box with rounded corners. */
    public static Composite panel(Composite parent, int columns, Tone fill, Tone border) {
        Composite panel = box(parent, columns, 6);
        panel.setData(FILL, fill);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(12, 9)
                .spacing(8, 4)
                .applyTo(panel);
        panel.addListener(SWT.Paint, event -> {
            Point size = panel.getSize();
            event.gc.setAntialias(SWT.ON);
            event.gc.setBackground(fill.colour());
            event.gc.fillRoundRectangle(0, 0, size.x, size.y, CORNER, CORNER);
            event.gc.setForeground(border.colour());
            event.gc.drawRoundRectangle(0, 0, size.x - 1, size.y - 1, CORNER, CORNER);
        });
        panel.addListener(SWT.Resize, event -> panel.redraw());
        return panel;
    }

    /** A strip across the foot of a page. */
    public static Composite footer(Composite parent) {
        Composite footer = Theme.style(box(parent, 1, 0), Tone.SURFACE, Tone.TEXT);
        footer.setData(FILL, Tone.SURFACE);
        GridLayoutFactory.fillDefaults().margins(14, 6).spacing(0, 6).applyTo(footer);
        footer.addListener(SWT.Paint, event -> {
            event.gc.setForeground(Tone.BORDER.colour());
            event.gc.drawLine(0, 0, footer.getSize().x, 0);
        });
        return footer;
    }

    /** A box whose controls follow each other and wrap. */
    public static Composite row(Composite parent) {
        Composite row = box(parent, 1, 0);
        RowLayoutFactory.fillDefaults().center(true).spacing(8).applyTo(row);
        return row;
    }

    /** Shows a control of a {@link #row}, or hides it and frees its room. */
    public static void showInRow(Control control, boolean shown) {
        RowData place = new RowData();
        place.exclude = !shown;
        control.setLayoutData(place);
        control.setVisible(shown);
    }

    /** A label as wide as its words. */
    public static Label label(Composite parent, String words, Tone tone, Fonts font) {
        return label(parent, SWT.NONE, words, tone, font);
    }

    /** A label that wraps to its parent's width. */
    public static Label paragraph(Composite parent, String words, Tone tone, Fonts font) {
        Label label = label(parent, SWT.WRAP, words, tone, font);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(1, SWT.DEFAULT)
                .applyTo(label);
        say(label, words);
        return label;
    }

    /** Sets a paragraph's words. With none, it frees its room. */
    public static void say(Label paragraph, String words) {
        String escaped = LegacyActionTools.escapeMnemonics(words);
        if (!escaped.equals(paragraph.getText())) {
            paragraph.setText(escaped);
        }
        Forms.setShown(paragraph, !words.isEmpty());
    }

    public static void tint(Label label, Tone tone) {
        Theme.style(label, fillOf(label.getParent()), tone);
    }

    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        if (!(parent.getLayout() instanceof RowLayout)) {
            GridDataFactory.swtDefaults().applyTo(button);
        }
        return button;
    }

    public static Link link(Composite parent, String text, Runnable action) {
        Link link = Theme.style(new Link(parent, SWT.NONE), fillOf(parent), Tone.TEXT);
        link.setText("<a>" + text + "</a>");
        link.setFont(Fonts.SMALL.font());

        link.addListener(SWT.Selection, event -> action.run());
        GridDataFactory.swtDefaults().applyTo(link);
        return link;
    }

    /** A box for a short value, which typing replaces once it has the focus. */
    public static Text input(Composite parent, String name, int width) {
        Text box = named(new Text(parent, SWT.BORDER), name);
        GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(box);
        box.addListener(SWT.FocusIn, event -> box.selectAll());
        box.addListener(SWT.FocusOut, event -> box.clearSelection());
        return box;
    }

    /** Tells screen readers what a control without a label of its own is. */
    public static <T extends Control> T named(T control, String name) {
        control.setData(Field.LABEL, name);
        control.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
        return control;
    }

    /** Keeps a choice as it is while the page scrolls past it. */
    public static Combo choice(Composite parent, String name) {
        Combo combo = named(new Combo(parent, SWT.READ_ONLY), name);
        Scrolling.passWheel(combo);
        return combo;
    }

    private static Label label(Composite parent, int style, String words, Tone tone, Fonts font) {
        Label label = Theme.style(new Label(parent, style), fillOf(parent), tone);
        label.setFont(font.font());
        label.setText(LegacyActionTools.escapeMnemonics(words));
        return label;
    }

    private static Composite stretch(Composite box) {
        if (!(box.getParent().getLayout() instanceof RowLayout)) {
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(1, SWT.DEFAULT)
                    .applyTo(box);
        }
        return box;
    }

    private static Tone fillOf(Composite box) {
        return box.getData(FILL) instanceof Tone fill ? fill : Tone.BACKGROUND;
    }
}
