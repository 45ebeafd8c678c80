/** Editable values of the model, and the form fields that show them. */
@NonNullByDefault
package org.trda.ui.fields;

import org.eclipse.jdt.annotation.NonNullByDefault;
