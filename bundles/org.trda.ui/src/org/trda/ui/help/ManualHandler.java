package org.trda.ui.help;

import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the manual, at the page that the command names. */
public final class ManualHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) throws ExecutionException {
        HelpWindow.show(
                HandlerUtil.getActiveWorkbenchWindowChecked(event).getShell(),
                Objects.toString(event.getParameter("page"), "editor.md"));
        return null;
    }
}
