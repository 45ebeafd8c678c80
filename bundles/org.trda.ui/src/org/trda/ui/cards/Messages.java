package org.trda.ui.cards;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String savePng;

    static {
        initializeMessages("org.trda.ui.cards.messages", Messages.class);
    }

    private Messages() {}
}
