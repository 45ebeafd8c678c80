package org.trda.ui.editor;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/** Actions from lambdas. */
public final class Actions {
    private Actions() {}

    public static IAction of(String label, Runnable body) {
        return new Action(label) {
            @Override
            public void run() {
                body.run();
            }
        };
    }

    /** For a workbench command, whose menu item then keeps its own label. */
    public static IAction unlabelled(Runnable body) {
        IAction action = of("", body);
        action.setText(null);
        return action;
    }

    /** @param icon a name that {@link Icons} knows */
    public static IAction of(String label, String icon, Runnable body) {
        IAction action = of(label, body);
        action.setImageDescriptor(Icons.descriptor(icon));
        return action;
    }

    /** A tool bar button that shows its label beside its icon. */
    public static IContributionItem labelled(IAction action) {
        ActionContributionItem item = new ActionContributionItem(action);
        item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
        return item;
    }

    /** Gives a control a context menu that is filled each time it opens. */
    public static void contextMenu(Control control, IMenuListener filler) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(filler);
        control.setMenu(menu.createContextMenu(control));
        control.addListener(SWT.Dispose, event -> menu.dispose());
    }
}
