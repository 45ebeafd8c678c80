package org.trda.ui.charts;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String savePng;
    public static String copyImage;

    static {
        initializeMessages("org.trda.ui.charts.messages", Messages.class);
    }

    private Messages() {}
}
