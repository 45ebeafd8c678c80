package org.trda.ui.theme;

import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;

/** Variants of the dialog font. JFace owns them: never dispose one. */
public enum Fonts {
    SMALL(0.9, SWT.NORMAL),
    NORMAL(1, SWT.NORMAL),
    BOLD(1, SWT.BOLD),
    /** A sentence that leads a page. */
    LEAD(1.2, SWT.NORMAL),
    HEADING(1.1, SWT.BOLD),
    /** A key figure. */
    FIGURE(1.6, SWT.BOLD);

    private final double scale;
    private final int style;

    Fonts(double scale, int style) {
        this.scale = scale;
        this.style = style;
    }

    public Font font() {
        FontRegistry registry = JFaceResources.getFontRegistry();
        String key = Fonts.class.getName() + "." + name();
        if (!registry.hasValueFor(key)) {
            FontData base = JFaceResources.getDialogFont().getFontData()[0];
            int height = (int) Math.round(base.getHeight() * scale);
            registry.put(key, new FontData[] {new FontData(base.getName(), height, style)});
        }
        return registry.get(key);
    }
}
