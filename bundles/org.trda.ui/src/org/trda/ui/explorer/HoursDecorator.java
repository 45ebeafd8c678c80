package org.trda.ui.explorer;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.BaseLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ILightweightLabelDecorator;

/** Puts each module's hours beside its folder. */
@NonNullByDefault({})
public final class HoursDecorator extends BaseLabelProvider implements ILightweightLabelDecorator {
    @Override
    public void decorate(Object element, IDecoration decoration) {
        Map<Path, String> labels = FolderHours.labels();
        if (!labels.isEmpty() && Adapters.adapt(element, IResource.class) instanceof IContainer folder) {
            Locations.of(folder).map(labels::get).ifPresent(decoration::addSuffix);
        }
    }
}
