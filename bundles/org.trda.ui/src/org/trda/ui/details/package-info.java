/** The parameters of modules and groups, and the form beside the diagram that edits them. */
@NonNullByDefault
package org.trda.ui.details;

import org.eclipse.jdt.annotation.NonNullByDefault;
