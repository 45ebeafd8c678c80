/** Colours and fonts that suit the light and the dark theme. */
@NonNullByDefault
package org.trda.ui.theme;

import org.eclipse.jdt.annotation.NonNullByDefault;
