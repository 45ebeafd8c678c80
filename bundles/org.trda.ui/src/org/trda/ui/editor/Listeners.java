package org.trda.ui.editor;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Callbacks that end with the widget that they serve. */
final class Listeners {
    private final List<Runnable> callbacks = new CopyOnWriteArrayList<>();

    void add(Widget owner, Runnable callback) {
        Runnable guarded = () -> {
            if (!owner.isDisposed()) {
                callback.run();
            }
        };
        callbacks.add(guarded);
        owner.addListener(SWT.Dispose, event -> callbacks.remove(guarded));
    }

    void fire() {
        for (Runnable callback : callbacks) {
            SafeRunner.run(callback::run);
        }
    }
}
