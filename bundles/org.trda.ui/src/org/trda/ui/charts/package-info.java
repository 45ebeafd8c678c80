/** Draws chart data with SWTChart: themed, with tooltips and export. */
@NonNullByDefault
package org.trda.ui.charts;

import org.eclipse.jdt.annotation.NonNullByDefault;
