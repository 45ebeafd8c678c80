/** What the charts show, free of any toolkit, so that the IDE and the reports draw the same. */
@NonNullByDefault
package org.trda.exchange.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
