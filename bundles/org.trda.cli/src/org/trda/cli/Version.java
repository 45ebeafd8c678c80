package org.trda.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.IVersionProvider;

/** The version in this bundle's manifest, so that it is stated in one place. */
@NonNullByDefault({})
final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
        for (URL manifest : Collections.list(Version.class.getClassLoader().getResources(JarFile.MANIFEST_NAME))) {
            try (InputStream in = manifest.openStream()) {
                Attributes headers = new Manifest(in).getMainAttributes();
                if (Version.class.getPackageName().equals(headers.getValue("Bundle-SymbolicName"))) {
                    return new String[] {"TRDA " + headers.getValue("Bundle-Version")};
                }
            }
        }
        return new String[] {"TRDA, not yet packaged"};
    }
}
