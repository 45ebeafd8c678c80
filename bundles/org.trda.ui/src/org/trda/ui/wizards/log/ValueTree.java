package org.trda.ui.wizards.log;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.trda.core.text.Figures;
import org.trda.exchange.log.rows.ColumnValues;
import org.trda.exchange.log.rows.Selection;
import org.trda.ui.cards.Parts;
import org.trda.ui.wizards.inputs.PreviewTable;

/** A check box for each value of some columns, with the number of its rows. A cleared box leaves those rows out. */
final class ValueTree {
    private final Tree tree;
    private final Supplier<Selection> current;
    private List<String> shown = List.of();

    ValueTree(Composite parent, Supplier<Selection> current, Consumer<Selection> onChange) {
        this.current = current;
        tree = Parts.named(new Tree(parent, SWT.CHECK | SWT.MULTI | SWT.BORDER), Messages.bugsTitle);
        tree.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK && event.item instanceof TreeItem item) {
                onChange.accept(toggled(item));
            }
        });
    }

    Tree control() {
        return tree;
    }

    /** The items stay, and with them the user's place, as long as the values do. */
    void show(List<ColumnValues> columns) {
        List<String> texts = columns.stream()
                .flatMap(column -> Stream.concat(
                        Stream.of(column.column()), column.values().stream().map(ValueTree::text)))
                .toList();
        if (!texts.equals(shown)) {
            shown = texts;
            tree.removeAll();
            columns.forEach(this::add);
        }
        for (int index = 0; index < columns.size(); index++) {
            List<ColumnValues.Value> values = columns.get(index).values();
            TreeItem parent = tree.getItem(index);
            for (int at = 0; at < values.size(); at++) {
                parent.getItem(at).setData(values.get(at));
                parent.getItem(at).setChecked(values.get(at).counts());
            }
            parent.setChecked(values.stream().anyMatch(ColumnValues.Value::counts));
            parent.setGrayed(parent.getChecked() && !values.stream().allMatch(ColumnValues.Value::counts));
        }
    }

    /** A column that leaves nothing out starts folded. */
    private void add(ColumnValues column) {
        TreeItem parent = new TreeItem(tree, SWT.NONE);
        parent.setText(column.column());
        column.values().forEach(value -> new TreeItem(parent, SWT.NONE).setText(text(value)));
        parent.setExpanded(!column.values().stream().allMatch(ColumnValues.Value::counts));
    }

    private static String text(ColumnValues.Value value) {
        String text = value.text().isEmpty() ? Messages.emptyValue : value.text();
        return PreviewTable.text(text) + " (" + Figures.hours(value.rows()) + ")";
    }

    private Selection toggled(TreeItem item) {
        Selection selection = current.get();
        TreeItem parent = item.getParentItem();
        // A column that leaves something out is ticked whole.
        boolean counts = item.getChecked() || item.getGrayed();
        for (TreeItem each : parent == null ? List.of(item.getItems()) : List.of(item)) {
            selection = selection.with(each.getParentItem().getText(), (ColumnValues.Value) each.getData(), counts);
        }
        return selection;
    }

    boolean hasSelectedValue() {
        return Stream.of(tree.getSelection()).anyMatch(item -> item.getParentItem() != null);
    }

    /** The choice in which each column with selected values lets only those through. */
    Selection onlySelected() {
        Selection selection = current.get();
        List<TreeItem> selected = List.of(tree.getSelection());
        for (TreeItem parent : tree.getItems()) {
            List<String> values = Stream.of(parent.getItems())
                    .filter(selected::contains)
                    .map(item -> ((ColumnValues.Value) item.getData()).text())
                    .toList();
            selection = values.isEmpty() ? selection : selection.only(parent.getText(), values);
        }
        return selection;
    }
}
