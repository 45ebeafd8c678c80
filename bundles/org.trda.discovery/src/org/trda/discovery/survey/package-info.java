/** Reads folders and their history into modules. */
@NonNullByDefault
package org.trda.discovery.survey;

import org.eclipse.jdt.annotation.NonNullByDefault;
