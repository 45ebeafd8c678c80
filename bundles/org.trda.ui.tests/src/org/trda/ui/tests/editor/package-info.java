/** Workbench tests of the editor: its file, its diagram, its details and its table. */
@NonNullByDefault
package org.trda.ui.tests.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
