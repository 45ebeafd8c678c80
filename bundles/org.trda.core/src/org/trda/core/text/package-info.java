/** Numbers and errors in words, the same in every locale. */
@NonNullByDefault
package org.trda.core.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
