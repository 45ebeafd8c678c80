/** The rules that a model must meet before it can be planned. */
@NonNullByDefault
package org.trda.model.validation;

import org.eclipse.jdt.annotation.NonNullByDefault;
