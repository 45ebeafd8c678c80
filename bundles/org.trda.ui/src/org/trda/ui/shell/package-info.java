/** The editor as the workbench knows it: it makes the pages and views, and reads, watches and saves the file. */
@NonNullByDefault
package org.trda.ui.shell;

import org.eclipse.jdt.annotation.NonNullByDefault;
