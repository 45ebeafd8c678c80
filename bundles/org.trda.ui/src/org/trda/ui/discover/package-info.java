/** The commands that start from projects and folders: allocate, open a folder, update from the code. */
@NonNullByDefault
package org.trda.ui.discover;

import org.eclipse.jdt.annotation.NonNullByDefault;
