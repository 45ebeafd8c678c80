/** The wizards that make a model of a project's code, and bring it up to date. */
@NonNullByDefault
package org.trda.ui.wizards.discover;

import org.eclipse.jdt.annotation.NonNullByDefault;
