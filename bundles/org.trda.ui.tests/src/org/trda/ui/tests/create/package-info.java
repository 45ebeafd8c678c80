/** Tests of the New wizards, the examples and the perspective. */
@NonNullByDefault
package org.trda.ui.tests.create;

import org.eclipse.jdt.annotation.NonNullByDefault;
