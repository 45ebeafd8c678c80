package org.trda.ui.wizards.create;

import java.io.IOException;
import java.io.InputStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.osgi.framework.FrameworkUtil;

/** The models in this bundle's examples folder, the one to see first at the top. */
public enum Example {
    ONLINE_SHOP("online-shop.trda", Messages.onlineShop, Messages.onlineShopSummary),
    TWO_PHASES_IN("two-phases-in.trda", Messages.twoPhasesIn, Messages.twoPhasesInSummary),
    PAPER("paper-ten-modules.trda", Messages.paper, Messages.paperSummary);

    private final String fileName;
    private final String title;
    private final String summary;

    Example(String fileName, String title, String summary) {
        this.fileName = fileName;
        this.title = title;
        this.summary = summary;
    }

    public String fileName() {
        return fileName;
    }

    public String title() {
        return title;
    }

    String summary() {
        return summary;
    }

    public byte[] content() throws CoreException {
        return read(fileName);
    }

    static byte[] read(String fileName) throws CoreException {
        try (InputStream in = FrameworkUtil.getBundle(Example.class)
                .getEntry("examples/" + fileName)
                .openStream()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new CoreException(Status.error(String.valueOf(e.getMessage()), e));
        }
    }
}
