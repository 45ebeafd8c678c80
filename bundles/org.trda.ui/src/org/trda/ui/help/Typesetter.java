package org.trda.ui.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.trda.ui.help.Paragraph.Look;
import org.trda.ui.help.Paragraph.Run;

/** Turns Markdown into paragraphs for a text widget, since not every desktop has a browser to embed. */
final class Typesetter {
    static final int GAP = 9;
    static final int INDENT = 24;

    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    private final TableSetter tables;
    private final List<Paragraph> paragraphs = new ArrayList<>();

    private Typesetter(TableSetter tables) {
        this.tables = tables;
    }

    /** @param measure gives the width of a run, in pixels as {@code width} is */
    static List<Paragraph> set(String markdown, int width, ToIntFunction<Run> measure) {
        Typesetter setter = new Typesetter(new TableSetter(width, measure));
        setter.block(PARSER.parse(markdown), 0);
        return setter.paragraphs;
    }

    private void block(Node node, int indent) {
        switch (node) {
            case Heading heading ->
                add(runs(heading, heading.getLevel() == 1 ? Look.TITLE : Look.HEADING, ""), indent, 2 * GAP);
            case org.commonmark.node.Paragraph text -> add(runs(text, Look.PLAIN, ""), indent, GAP);
            case FencedCodeBlock code -> code(code.getLiteral(), indent);
            case IndentedCodeBlock code -> code(code.getLiteral(), indent);
            case ListBlock list -> list(list, indent);
            case TableBlock table -> paragraphs.addAll(tables.set(cells(table)));
            default -> children(node).forEach(child -> block(child, indent));
        }
    }

    private void add(List<Run> runs, int indent, int gap) {
        paragraphs.add(new Paragraph(runs, indent, List.of(), gap));
    }

    private void code(String literal, int indent) {
        int first = paragraphs.size();
        literal.lines()
                .forEach(line -> add(
                        List.of(new Run(line, Look.CODE, "")),
                        indent + INDENT / 2,
                        paragraphs.size() == first ? GAP : 0));
    }

    private void list(ListBlock list, int indent) {
        int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
        for (Node item : children(list).toList()) {
            int first = paragraphs.size();
            block(item, indent + INDENT);
            if (paragraphs.size() > first) {
                List<Run> runs = new ArrayList<>(paragraphs.get(first).runs());
                runs.addAll(
                        0,
                        List.of(new Run(list instanceof OrderedList ? number++ + "." : "•", Look.MUTED, ""), Run.TAB));
                paragraphs.set(first, new Paragraph(runs, indent, List.of(indent + INDENT), GAP / 2));
            }
        }
    }

    private static List<List<List<Run>>> cells(TableBlock table) {
        return children(table)
                .flatMap(Typesetter::children)
                .map(row ->
                        children(row).map(cell -> runs(cell, Look.PLAIN, "")).toList())
                .toList();
    }

    private static List<Run> runs(Node parent, Look look, String target) {
        return children(parent)
                .flatMap(node -> inline(node, look, target).stream())
                .toList();
    }

    private static List<Run> inline(Node node, Look look, String target) {
        return switch (node) {
            case Text text -> List.of(new Run(text.getLiteral(), look, target));
            case HtmlInline text -> List.of(new Run(text.getLiteral(), look, target));
            case Code code -> List.of(new Run(code.getLiteral(), look == Look.PLAIN ? Look.CODE : look, target));
            case StrongEmphasis strong -> runs(strong, Look.BOLD, target);
            case Emphasis emphasis -> runs(emphasis, Look.ITALIC, target);
            // What lies outside the docs folder, such as a source file, is not shipped.
            case Link link -> runs(link, look, link.getDestination().startsWith("../") ? "" : link.getDestination());
            case Image image -> List.of(new Run("\ufffc", Look.PICTURE, image.getDestination()));
            default -> List.of(new Run(" ", look, target));
        };
    }

    private static Stream<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
    }
}
