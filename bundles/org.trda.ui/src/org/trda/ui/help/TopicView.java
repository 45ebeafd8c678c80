package org.trda.ui.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.trda.ui.help.Paragraph.Look;
import org.trda.ui.help.Paragraph.Run;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;

/** Shows a topic. A click on a link follows it, and so does Enter with the caret in it. */
final class TopicView {
    private static final int MARGIN = 18;

    private final StyledText text;
    private final RunStyles styles;
    private String markdown = "";
    private List<Paragraph> paragraphs = List.of();
    private int width;

    TopicView(Composite parent, Consumer<String> follow) {
        text = Theme.style(
                new StyledText(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL),
                Tone.BACKGROUND,
                Tone.TEXT);
        styles = new RunStyles(text);
        text.setFont(Fonts.NORMAL.font());
        text.setMargins(MARGIN, MARGIN / 2, MARGIN, 0);
        text.setLineSpacing(2);
        text.addListener(SWT.MouseUp, click -> {
            if (click.button == 1 && text.getSelectionCount() == 0) {
                linkAt(text.getOffsetAtPoint(new Point(click.x, click.y))).ifPresent(follow);
            }
        });
        text.addListener(SWT.Traverse, key -> {
            key.doit = key.detail != SWT.TRAVERSE_RETURN && (key.doit || key.keyCode == SWT.TAB);
            if (key.detail == SWT.TRAVERSE_RETURN) {
                linkAt(text.getCaretOffset()).ifPresent(follow);
            }
        });
        text.addListener(SWT.Resize, event -> {
            if (room() != width) {
                typesetInPlace();
            }
        });
        Theme.onChange(text, this::typesetInPlace);
    }

    StyledText control() {
        return text;
    }

    void show(String source) {
        markdown = source;
        typeset();
    }

    /** Scrolls to a heading, by the name that a link gives it after its "#". */
    void goTo(String anchor) {
        IntStream.range(0, paragraphs.size())
                .filter(line -> paragraphs.get(line).runs().stream().anyMatch(run -> run.look() == Look.HEADING)
                        && anchorOf(paragraphs.get(line).text()).equals(anchor))
                .findFirst()
                .ifPresent(line -> {
                    text.setCaretOffset(text.getOffsetAtLine(line));
                    text.setTopIndex(line);
                });
    }

    /** Selects the next place with these words, going round at the end. */
    void findNext(String words) {
        Matcher found = Pattern.compile(words, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher(text.getText());
        if (!words.isEmpty() && (found.find(text.getSelection().y) || found.find(0))) {
            text.setSelection(found.start(), found.end());
        }
    }

    /** As GitHub makes them, so that a link works there and here. */
    private static String anchorOf(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
    }

    private Optional<String> linkAt(int offset) {
        StyleRange style = offset >= 0 && offset < text.getCharCount() ? text.getStyleRangeAtOffset(offset) : null;
        return style != null && style.data instanceof String target ? Optional.of(target) : Optional.empty();
    }

    private int room() {
        return Math.max(100, text.getSize().x - text.getVerticalBar().getSize().x - 2 * MARGIN - 4);
    }

    private void typesetInPlace() {
        int top = text.getTopIndex();
        typeset();
        text.setTopIndex(top);
    }

    private void typeset() {
        width = room();
        GC gc = new GC(text);
        try {
            paragraphs = Typesetter.set(markdown, width, run -> {
                gc.setFont(RunStyles.font(run.look()));
                return gc.stringExtent(run.text()).x;
            });
        } finally {
            gc.dispose();
        }
        text.setRedraw(false);
        text.setText(
                paragraphs.stream().map(paragraph -> paragraph.text() + "\n").collect(Collectors.joining()));
        List<StyleRange> ranges = new ArrayList<>();
        for (int line = 0; line < paragraphs.size(); line++) {
            Paragraph paragraph = paragraphs.get(line);
            shape(line, paragraph);
            int start = text.getOffsetAtLine(line);
            for (Run run : paragraph.runs()) {
                ranges.add(styles.of(run, start, width - paragraph.indent()));
                start += run.text().length();
            }
        }
        text.setStyleRanges(ranges.stream().filter(range -> range.length > 0).toArray(StyleRange[]::new));
        text.setRedraw(true);
    }

    private void shape(int line, Paragraph paragraph) {
        text.setLineVerticalIndent(line, line == 0 ? 0 : paragraph.gap());
        text.setLineIndent(line, 1, paragraph.indent());
        text.setLineWrapIndent(
                line,
                1,
                paragraph.tabs().isEmpty()
                        ? paragraph.indent()
                        : paragraph.tabs().getLast());
        if (!paragraph.tabs().isEmpty()) {
            text.setLineTabStops(
                    line,
                    1,
                    paragraph.tabs().stream().mapToInt(Integer::intValue).toArray());
        }
    }
}
