/** What the editor's pages and views build on: the shared session, undo, commands and the frame of a page. */
@NonNullByDefault
package org.trda.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
