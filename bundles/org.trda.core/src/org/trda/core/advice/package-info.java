/** What to change where a plan's figures make no sense. */
@NonNullByDefault
package org.trda.core.advice;

import org.eclipse.jdt.annotation.NonNullByDefault;
