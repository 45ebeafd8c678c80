/** The files of a project, and which of them are its product's code. */
@NonNullByDefault
package org.trda.discovery.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
