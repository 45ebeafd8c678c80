package org.trda.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IServiceLocator;

/** Actions for the commands that plugin.xml declares, whose keys users change under Preferences > General > Keys. */
public final class Commands {
    /** The context of the diagram's keys. */
    public static final String DIAGRAM = "org.trda.ui.inDiagram";

    /** The context of a table's keys. */
    public static final String TABLE = "org.trda.ui.inTable";

    private Commands() {}

    /** An action with the command's name and description. Menus and tooltips add its current key. */
    public static IAction action(String id, Runnable body) {
        Command command =
                PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(id);
        try {
            IAction action = Actions.of(command.getName(), body);
            action.setToolTipText(command.getDescription());
            action.setActionDefinitionId(id);
            return action;
        } catch (NotDefinedException undeclared) {
            throw new IllegalArgumentException(undeclared);
        }
    }

    /** @param icon a name that {@link Icons} knows */
    public static IAction action(String id, String icon, Runnable body) {
        IAction action = action(id, body);
        action.setImageDescriptor(Icons.descriptor(icon));
        return action;
    }

    /** Runs a command as its menu item would, if that is enabled. */
    public static void run(String id) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        SafeRunner.run(() -> {
            if (workbench.getService(ICommandService.class).getCommand(id).isEnabled()) {
                workbench.getService(IHandlerService.class).executeCommand(id, null);
            }
        });
    }

    /** Lets keys run the actions only while the control itself has the focus, so that a letter still types in a box. */
    public static void bind(Control control, String context, List<IAction> actions) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IContextService contexts = workbench.getService(IContextService.class);
        List<Runnable> releases = new ArrayList<>();
        Listener release = event -> {
            releases.forEach(Runnable::run);
            releases.clear();
        };
        control.addListener(SWT.FocusOut, release);
        control.addListener(SWT.Dispose, release);
        control.addListener(SWT.FocusIn, event -> {
            release.handleEvent(event);
            IContextActivation keys = contexts.activateContext(context);
            releases.add(() -> contexts.deactivateContext(keys));
            releases.add(activate(workbench, actions));
        });
    }

    /** Makes the actions handle their commands, and returns what ends that. */
    public static Runnable activate(IServiceLocator scope, List<IAction> actions) {
        IHandlerService handlers = scope.getService(IHandlerService.class);
        List<IHandlerActivation> active = new ArrayList<>();
        actions.forEach(action ->
                active.add(handlers.activateHandler(action.getActionDefinitionId(), new ActionHandler(action))));
        return () -> {
            for (IHandlerActivation one : active) {
                handlers.deactivateHandler(one);
                one.getHandler().dispose();
            }
            active.clear();
        };
    }
}
