/** Series and parallel structure: how modules' reliabilities and hours combine. */
@NonNullByDefault
package org.trda.core.structure;

import org.eclipse.jdt.annotation.NonNullByDefault;
