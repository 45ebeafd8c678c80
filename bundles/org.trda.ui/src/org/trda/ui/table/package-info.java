/** The Modules page: every module's parameters in a table that works like a spreadsheet. */
@NonNullByDefault
package org.trda.ui.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
