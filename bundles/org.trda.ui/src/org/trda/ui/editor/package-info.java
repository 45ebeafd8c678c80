/** The editor of model files: its pages' shell, the shared session, undo, saving and reloading. */
@NonNullByDefault
package org.trda.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
