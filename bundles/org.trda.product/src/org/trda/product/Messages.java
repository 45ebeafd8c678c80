package org.trda.product;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String linkedProject;
    public static String cannotOpen;

    static {
        initializeMessages("org.trda.product.messages", Messages.class);
    }

    private Messages() {}
}
