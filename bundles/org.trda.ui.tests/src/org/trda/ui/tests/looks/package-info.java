/** Tests of what reaches the screen: contrast, and room in a small window. */
@NonNullByDefault
package org.trda.ui.tests.looks;

import org.eclipse.jdt.annotation.NonNullByDefault;
