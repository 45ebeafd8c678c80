package org.trda.ui.editor;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.trda.model.Block;
import org.trda.model.Group;
import org.trda.model.GroupKind;

/** The SVG icons in the bundle's icons folder, by name. */
public final class Icons {
    private static final Map<String, ImageDescriptor> DESCRIPTORS = new ConcurrentHashMap<>();
    private static final String RESOURCES = Icons.class.getName();

    private Icons() {}

    public static ImageDescriptor descriptor(String name) {
        return DESCRIPTORS.computeIfAbsent(
                name,
                key -> ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + key + ".svg")
                        .orElseThrow());
    }

    /** An image that lasts as long as its owner. */
    public static Image image(Control owner, String name) {
        if (owner.getData(RESOURCES) == null) {
            owner.setData(RESOURCES, new LocalResourceManager(JFaceResources.getResources(), owner));
        }
        return ((ResourceManager) owner.getData(RESOURCES)).create(descriptor(name));
    }

    /** The name of a block's icon. */
    public static String nameOf(Block block) {
        if (block instanceof Group group) {
            return group.getKind() == GroupKind.PARALLEL ? "parallel" : "series";
        }
        return "module";
    }
}
