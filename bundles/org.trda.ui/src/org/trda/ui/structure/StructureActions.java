package org.trda.ui.structure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.trda.model.Block;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.SoftwareModule;
import org.trda.model.editing.StructureEdits;
import org.trda.ui.editor.Actions;
import org.trda.ui.editor.Commands;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.Selections;
import org.trda.ui.explorer.ModuleFolders;

/** The structure commands as menu items, tool bar buttons and keys, enabled by the selection. */
public final class StructureActions {
    private final EditorSession session;
    private final Map<IAction, Predicate<List<Block>>> conditions = new HashMap<>();
    private final IAction addSeries;
    private final IAction addParallel;
    private final IAction groupParallel;
    private final IAction groupSeries;
    private final IAction ungroup;
    private final IAction duplicate;
    private final IAction moveBack;
    private final IAction moveOn;
    private final IAction rename;
    private final IAction cut;
    private final IAction copy;
    private final IAction paste;
    private final IAction delete;
    private final IAction openFolder;

    /** @param renamer lets the user type a name for the one selected block */
    public StructureActions(EditorSession session, Runnable renamer) {
        this.session = session;
        StructureCommands commands = new StructureCommands(session);
        Predicate<List<Block>> some = blocks -> !blocks.isEmpty();
        Predicate<List<Block>> one = blocks -> blocks.size() == 1;
        Function<Runnable, Runnable> thenName = command -> () -> {
            command.run();
            renamer.run();
        };
        addSeries = Commands.action(
                "org.trda.ui.addSeries", "add-series", thenName.apply(() -> commands.add(GroupKind.SERIES)));
        addParallel = Commands.action(
                "org.trda.ui.addParallel", "add-parallel", thenName.apply(() -> commands.add(GroupKind.PARALLEL)));
        groupParallel = when(
                some,
                Commands.action(
                        "org.trda.ui.groupParallel",
                        "group-parallel",
                        thenName.apply(() -> commands.group(GroupKind.PARALLEL))));
        groupSeries = when(
                some,
                Commands.action(
                        "org.trda.ui.groupSeries",
                        "group-series",
                        thenName.apply(() -> commands.group(GroupKind.SERIES))));
        ungroup = when(
                blocks -> blocks.stream().anyMatch(Group.class::isInstance),
                Commands.action("org.trda.ui.ungroup", commands::ungroup));
        duplicate = when(some, Commands.action("org.trda.ui.duplicate", "duplicate", commands::duplicate));
        moveBack = when(one, Commands.action("org.trda.ui.moveBack", () -> commands.shift(-1)));
        moveOn = when(one, Commands.action("org.trda.ui.moveOn", () -> commands.shift(1)));
        rename = command(IWorkbenchCommandConstants.FILE_RENAME, when(one, Actions.of(Messages.rename, renamer)));
        cut = command(IWorkbenchCommandConstants.EDIT_CUT, when(some, Actions.of(Messages.cut, commands::cut)));
        copy = command(IWorkbenchCommandConstants.EDIT_COPY, when(some, Actions.of(Messages.copy, commands::copy)));
        paste = command(IWorkbenchCommandConstants.EDIT_PASTE, Actions.of(Messages.paste, commands::paste));
        delete = command(
                IWorkbenchCommandConstants.EDIT_DELETE,
                when(some, Actions.of(Messages.delete, "delete", commands::delete)));
        openFolder = when(
                one.and(blocks -> blocks.getFirst() instanceof SoftwareModule module && module.getPath() != null),
                Commands.action(
                        "org.trda.ui.showFolder",
                        () -> ModuleFolders.open(Selections.only(SoftwareModule.class, session.selection())
                                .getFirst())));
        update();
    }

    /** Keeps the actions' enablement up to date for as long as a control lives. */
    public StructureActions following(Control owner) {
        session.onSelection(owner, this::update);
        return this;
    }

    public IAction add(GroupKind kind) {
        return kind == GroupKind.SERIES ? addSeries : addParallel;
    }

    public IAction delete() {
        return delete;
    }

    public IAction duplicate() {
        return duplicate;
    }

    /** The actions behind the workbench's own commands, by command id. */
    public Map<String, IAction> editActions() {
        return Stream.of(rename, cut, copy, paste, delete)
                .collect(Collectors.toMap(IAction::getActionDefinitionId, action -> action));
    }

    /** The actions behind the commands that this bundle declares. */
    public List<IAction> ownActions() {
        return List.of(
                addSeries, addParallel, groupParallel, groupSeries, ungroup, duplicate, moveBack, moveOn, openFolder);
    }

    public void fillToolBar(IToolBarManager toolBar) {
        toolBar.add(Actions.labelled(addSeries));
        toolBar.add(Actions.labelled(addParallel));
        List.of(groupParallel, groupSeries, duplicate, delete).forEach(toolBar::add);
    }

    /** Adds Open folder, if the selection is a module that has one. */
    public void offerFolder(IMenuManager menu) {
        update();
        if (openFolder.isEnabled()) {
            menu.add(openFolder);
            menu.add(new Separator());
        }
    }

    public void fillMenu(IMenuManager menu) {
        offerFolder(menu);
        for (List<IAction> part : List.of(
                List.of(addSeries, addParallel),
                List.of(groupParallel, groupSeries, ungroup, moveBack, moveOn),
                List.of(rename, duplicate, cut, copy, paste, delete))) {
            part.forEach(menu::add);
            menu.add(new Separator());
        }
    }

    private IAction when(Predicate<List<Block>> condition, IAction action) {
        conditions.put(action, condition);
        return action;
    }

    private static IAction command(String id, IAction action) {
        action.setActionDefinitionId(id);
        return action;
    }

    private void update() {
        List<Block> targets = StructureEdits.outermost(session.model(), session.selection());
        conditions.forEach((action, condition) -> action.setEnabled(condition.test(targets)));
    }
}
