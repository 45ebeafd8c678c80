/** The one reader of tables in text files and workbooks, however they were saved. */
@NonNullByDefault
package org.trda.exchange.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
