/** What makes the workbench a product of its own: its window, its first start, the files named to its launcher. */
@NonNullByDefault
package org.trda.product;

import org.eclipse.jdt.annotation.NonNullByDefault;
