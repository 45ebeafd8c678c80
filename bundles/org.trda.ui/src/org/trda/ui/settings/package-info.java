/** The Settings page: budget, phases, goal and solver. */
@NonNullByDefault
package org.trda.ui.settings;

import org.eclipse.jdt.annotation.NonNullByDefault;
