/** The Progress page: record each phase, see the estimates follow, and replan. */
@NonNullByDefault
package org.trda.ui.progress;

import org.eclipse.jdt.annotation.NonNullByDefault;
