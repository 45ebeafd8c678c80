/** A plan as an HTML page, a workbook or CSV. */
@NonNullByDefault
package org.trda.exchange.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
