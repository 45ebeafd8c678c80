/** One descriptor for each value that users give. Forms, tables, validation and reports follow from them. */
@NonNullByDefault
package org.trda.model.parameters;

import org.eclipse.jdt.annotation.NonNullByDefault;
