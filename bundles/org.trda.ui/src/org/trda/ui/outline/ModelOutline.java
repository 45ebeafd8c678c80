package org.trda.ui.outline;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.trda.model.Block;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.SystemModel;
import org.trda.model.TrdaPackage;
import org.trda.model.editing.Models;
import org.trda.model.validation.Finding;
import org.trda.ui.editor.Actions;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.Icons;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.structure.BlockNames;
import org.trda.ui.structure.StructureActions;

/** The structure as a tree. It is virtual, so only the rows in view cost anything. */
public final class ModelOutline extends Page implements IContentOutlinePage, IAdaptable {
    /** A larger model starts with its groups closed, and shows no more than this much of a selection. */
    private static final int FEW_BLOCKS = 150;

    private final TrdaEditor editor;
    private final Map<Block, TreeItem> items = new HashMap<>();
    private final Set<String> toggled = new HashSet<>();
    private List<Object> shape = List.of();
    private @Nullable Tree tree;

    public ModelOutline(TrdaEditor editor) {
        this.editor = editor;
    }

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
        Tree created = new Tree(parent, SWT.VIRTUAL | SWT.MULTI);
        tree = created;
        created.addListener(SWT.SetData, event -> bind((TreeItem) event.item, event.index));
        created.addListener(SWT.Selection, event -> editor.session().ifPresent(session -> session.select(selected())));
        created.addListener(SWT.DefaultSelection, event -> edit());
        Listener toggle = event -> {
            if (event.item.getData() instanceof Block block && !toggled.remove(block.getId())) {
                toggled.add(block.getId());
            }
        };
        created.addListener(SWT.Expand, toggle);
        created.addListener(SWT.Collapse, toggle);
        Actions.contextMenu(
                created,
                menu -> editor.session()
                        .ifPresent(session -> new StructureActions(session, this::edit).fillMenu(menu)));
        for (ActionFactory command : List.of(
                ActionFactory.RENAME,
                ActionFactory.CUT,
                ActionFactory.COPY,
                ActionFactory.PASTE,
                ActionFactory.DELETE)) {
            getSite()
                    .getActionBars()
                    .setGlobalActionHandler(command.getId(), Actions.of("", () -> run(command.getCommandId())));
        }
        editor.shareUndo(getSite().getActionBars());
        editor.follow(created, this::refresh);
        ISelectionChangedListener follower = event -> showSelection();
        addSelectionChangedListener(follower);
        created.addListener(SWT.Dispose, event -> removeSelectionChangedListener(follower));
        getSite().setSelectionProvider(this);
        refresh();
    }

    private Tree tree() {
        return Objects.requireNonNull(tree);
    }

    private void run(String command) {
        editor.session()
                .map(session ->
                        new StructureActions(session, this::edit).editActions().get(command))
                .filter(IAction::isEnabled)
                .ifPresent(IAction::run);
    }

    private void edit() {
        editor.session()
                .flatMap(session -> session.selection().stream().findFirst())
                .ifPresent(block -> {
                    getSite().getPage().activate(editor);
                    editor.reveal(block, TrdaPackage.Literals.BLOCK__NAME);
                });
    }

    private void refresh() {
        List<Block> blocks =
                editor.session().map(session -> Models.blocks(session.model())).orElse(List.of());
        List<Object> now = blocks.stream()
                .<Object>flatMap(block -> Stream.of(block, block.eContainer()))
                .toList();
        if (now.equals(shape)) {
            items.forEach(this::label);
            return;
        }
        shape = now;
        items.clear();
        tree().setRedraw(false);
        tree().removeAll();
        tree().setItemCount(blocks.isEmpty() ? 0 : 1);
        for (Block block : blocks) {
            boolean open = block == blocks.getFirst() || blocks.size() <= FEW_BLOCKS != toggled.contains(block.getId());
            if (block instanceof Group && open && (block == blocks.getFirst() || isOpen(block.eContainer()))) {
                itemOf(block).setExpanded(true);
            }
        }
        tree().setRedraw(true);
        showSelection();
    }

    private boolean isOpen(EObject group) {
        TreeItem item = items.get(group);
        return item != null && item.getExpanded();
    }

    private TreeItem itemOf(Block block) {
        if (!items.containsKey(block)) {
            TreeItem item = block.eContainer() instanceof Group parent
                    ? itemOf(parent).getItem(parent.getMembers().indexOf(block))
                    : tree().getItem(0);
            bind(item, block);
        }
        return items.get(block);
    }

    private void bind(TreeItem item, int index) {
        TreeItem parent = item.getParentItem();
        if (parent == null) {
            editor.session().ifPresent(session -> bind(item, session.model().getStructure()));
        } else if (parent.getData() instanceof Group group
                && index < group.getMembers().size()) {
            bind(item, group.getMembers().get(index));
        }
    }

    private void bind(TreeItem item, Block block) {
        items.put(block, item);
        item.setData(block);
        label(block, item);
        if (block instanceof Group group) {
            item.setItemCount(group.getMembers().size());
        }
    }

    private void label(Block block, TreeItem item) {
        String name = BlockNames.of(block);
        item.setText(
                block instanceof Group group && group.getKind() == GroupKind.PARALLEL
                        ? NLS.bind(
                                Messages.needed,
                                name,
                                group.getNeeded(),
                                group.getMembers().size())
                        : name);
        boolean faulty = editor.session()
                .filter(session -> session.findings(block).stream().anyMatch(Finding::isError))
                .isPresent();
        item.setImage(Icons.image(
                tree(), faulty ? "error" : block.eContainer() instanceof SystemModel ? "model" : Icons.nameOf(block)));
    }

    private List<Block> selected() {
        return Arrays.stream(tree().getSelection())
                .map(item -> {
                    // Reading its text makes the tree fill in a row that has never been in view.
                    item.getText();
                    return item.getData();
                })
                .filter(Block.class::isInstance)
                .map(Block.class::cast)
                .toList();
    }

    private void showSelection() {
        List<Block> wanted = editor.session().map(EditorSession::selection).orElse(List.of());
        if (!tree().isDisposed() && !selected().equals(wanted)) {
            tree().setSelection(
                            wanted.stream().limit(FEW_BLOCKS).map(this::itemOf).toArray(TreeItem[]::new));
        }
    }

    @Override
    public @Nullable Control getControl() {
        return tree;
    }

    @Override
    public void setFocus() {
        tree().setFocus();
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        return type == IPropertySheetPage.class ? editor.getAdapter(type) : null;
    }

    private ISelectionProvider selections() {
        return editor.selections();
    }

    @Override
    public ISelection getSelection() {
        return selections().getSelection();
    }

    @Override
    @NonNullByDefault({})
    public void setSelection(ISelection selection) {
        selections().setSelection(selection);
    }

    @Override
    @NonNullByDefault({})
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        selections().addSelectionChangedListener(listener);
    }

    @Override
    @NonNullByDefault({})
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        selections().removeSelectionChangedListener(listener);
    }
}
