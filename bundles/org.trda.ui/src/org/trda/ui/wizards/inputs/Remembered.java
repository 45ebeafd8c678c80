package org.trda.ui.wizards.inputs;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** Starts a control of a {@link FieldsPage} as the user last left it. */
public final class Remembered {
    static final String PAGE = "org.trda.ui.wizardPage";

    private Remembered() {}

    public static void bind(String key, Text text) {
        bind(key, text, text::getText, text::setText);
    }

    public static void bind(String key, Combo combo) {
        bind(key, combo, combo::getText, combo::setText);
    }

    /** Where all wizards keep their choices. */
    public static IDialogSettings settings() {
        return DialogSettings.getOrCreateSection(
                PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(Remembered.class))
                        .getDialogSettings(),
                "wizards");
    }

    private static void bind(String key, Control control, Supplier<String> getter, Consumer<String> setter) {
        Control body = control;
        while (body.getData(PAGE) == null) {
            body = body.getParent();
        }
        IDialogSettings section = DialogSettings.getOrCreateSection(settings(), String.valueOf(body.getData(PAGE)));
        String last = section.get(key);
        if (last != null) {
            setter.accept(last);
        }
        control.addDisposeListener(event -> section.put(key, getter.get()));
    }
}
