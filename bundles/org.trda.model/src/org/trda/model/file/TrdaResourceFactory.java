package org.trda.model.file;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Gives any EMF tool that opens a .trda file the same checks and the same layout. */
public final class TrdaResourceFactory implements Resource.Factory {
    @Override
    @NonNullByDefault({})
    public Resource createResource(URI uri) {
        return new TrdaResource(uri);
    }
}
