/** From projects and folders to a plan. */
@NonNullByDefault
package org.trda.ui.tests.discover;

import org.eclipse.jdt.annotation.NonNullByDefault;
