/** Reading and writing .trda files. */
@NonNullByDefault
package org.trda.model.file;

import org.eclipse.jdt.annotation.NonNullByDefault;
