/** The window that shows a page's help. */
@NonNullByDefault
package org.trda.ui.help;

import org.eclipse.jdt.annotation.NonNullByDefault;
