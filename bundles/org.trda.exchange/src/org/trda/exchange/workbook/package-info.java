/** What xlsx, xls and ods files store, cell by cell, streamed within fixed limits. */
@NonNullByDefault
package org.trda.exchange.workbook;

import org.eclipse.jdt.annotation.NonNullByDefault;
