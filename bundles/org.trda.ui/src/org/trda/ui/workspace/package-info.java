/** Where new files go in the workspace, and the projects and folders that they need. */
@NonNullByDefault
package org.trda.ui.workspace;

import org.eclipse.jdt.annotation.NonNullByDefault;
