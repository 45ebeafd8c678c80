package org.trda.ui.outline;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.trda.model.Block;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.SystemModel;
import org.trda.ui.editor.Icons;
import org.trda.ui.editor.Selections;
import org.trda.ui.structure.BlockNames;

/**
 * The structure in a tree whose rows are made as their parent opens. A long group is parted into ranges, since
 * thousands of rows under one parent take seconds to show on some platforms, even in a virtual tree.
 */
final class BlockTree {
    private static final int RANGE = 100;

    /** A larger model starts with its groups closed, and shows no more than this much of a selection. */
    private static final int FEW_BLOCKS = 150;

    /** The members of a group from an index, as many as {@link #RANGE}. */
    private record Range(Group group, int from) {
        List<Block> members() {
            return group.getMembers()
                    .subList(from, Math.min(from + RANGE, group.getMembers().size()));
        }
    }

    private final Tree tree;
    private final Predicate<Block> faulty;

    /** By block or range. */
    private final Map<Object, TreeItem> items = new HashMap<>();

    /** What the user has opened or closed. */
    private final Map<Object, Boolean> opened = new HashMap<>();

    private List<EObject> shape = List.of();
    private boolean small;

    BlockTree(Composite parent, Predicate<Block> faulty) {
        this.faulty = faulty;
        tree = new Tree(parent, SWT.MULTI);
        tree.addListener(SWT.Expand, event -> {
            opened.put(event.item.getData(), true);
            fill((TreeItem) event.item);
        });
        tree.addListener(SWT.Collapse, event -> opened.put(event.item.getData(), false));
    }

    Tree widget() {
        return tree;
    }

    /** @param blocks each group before its members */
    void show(List<Block> blocks) {
        List<EObject> now = blocks.stream()
                .flatMap(block -> Stream.of(block, block.eContainer()))
                .toList();
        if (now.equals(shape)) {
            items.forEach(this::label);
            return;
        }
        shape = now;
        small = blocks.size() <= FEW_BLOCKS;
        items.clear();
        tree.setRedraw(false);
        tree.removeAll();
        if (!blocks.isEmpty()) {
            opened.putIfAbsent(blocks.getFirst(), true);
            bind(new TreeItem(tree, SWT.NONE), blocks.getFirst());
            restore(tree.getItem(0));
        }
        opened.keySet().retainAll(items.keySet());
        tree.setRedraw(true);
    }

    List<Block> selection() {
        return Arrays.stream(tree.getSelection())
                .flatMap(item -> item.getData() instanceof Range range
                        ? range.members().stream()
                        : Selections.only(Block.class, Arrays.asList(item.getData())).stream())
                .distinct()
                .toList();
    }

    void select(List<Block> blocks) {
        if (!selection().equals(blocks)) {
            // Opening every group of a large selection would undo the point of keeping them closed.
            List<Block> shown = blocks.size() > FEW_BLOCKS
                    ? blocks.stream()
                            .filter(items::containsKey)
                            .limit(FEW_BLOCKS)
                            .toList()
                    : blocks;
            tree.setSelection(shown.stream().map(this::itemOf).toArray(TreeItem[]::new));
        }
    }

    private TreeItem itemOf(Block block) {
        if (!items.containsKey(block) && block.eContainer() instanceof Group parent) {
            fill(itemOf(parent));
            if (!items.containsKey(block)) {
                fill(items.get(new Range(parent, parent.getMembers().indexOf(block) / RANGE * RANGE)));
            }
        }
        return items.get(block);
    }

    private void restore(TreeItem item) {
        if (item.getItemCount() > 0 && opened.getOrDefault(item.getData(), small)) {
            fill(item);
            item.setExpanded(true);
            Arrays.stream(item.getItems()).forEach(this::restore);
        }
    }

    /** Replaces the blank row that makes an item look openable. */
    private void fill(TreeItem item) {
        if (item.getItemCount() == 0 || item.getItem(0).getData() != null) {
            return;
        }
        List<?> children = children(item.getData());
        for (int i = 0; i < children.size(); i++) {
            bind(i == 0 ? item.getItem(0) : new TreeItem(item, SWT.NONE), children.get(i));
        }
    }

    private static List<?> children(Object node) {
        if (node instanceof Group group) {
            int size = group.getMembers().size();
            return size <= RANGE
                    ? group.getMembers()
                    : IntStream.range(0, Math.ceilDiv(size, RANGE))
                            .mapToObj(i -> new Range(group, i * RANGE))
                            .toList();
        }
        return node instanceof Range range ? range.members() : List.of();
    }

    private void bind(TreeItem item, Object node) {
        items.put(node, item);
        item.setData(node);
        label(node, item);
        if (!children(node).isEmpty()) {
            new TreeItem(item, SWT.NONE).setText("");
        }
    }

    private void label(Object node, TreeItem item) {
        String text = text(node);
        if (!text.equals(item.getText())) {
            item.setText(text);
        }
        if (node instanceof Block block) {
            String plain = block.eContainer() instanceof SystemModel ? "model" : Icons.nameOf(block);
            Image icon = Icons.image(tree, faulty.test(block) ? "error" : plain);
            if (item.getData(Image.class.getName()) != icon) {
                item.setData(Image.class.getName(), icon);
                item.setImage(icon);
            }
        }
    }

    private static String text(Object node) {
        if (node instanceof Range range) {
            return NLS.bind(
                    Messages.range,
                    BlockNames.of(range.members().getFirst()),
                    BlockNames.of(range.members().getLast()));
        }
        String name = BlockNames.of((Block) node);
        return node instanceof Group group && group.getKind() == GroupKind.PARALLEL
                ? NLS.bind(
                        Messages.needed,
                        name,
                        group.getNeeded(),
                        group.getMembers().size())
                : name;
    }
}
