/** The Modules page: every module parameter as a column of a grid. */
@NonNullByDefault
package org.trda.ui.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
