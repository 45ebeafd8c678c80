/** Tests of the wizards that import module tables and export reports. */
@NonNullByDefault
package org.trda.ui.tests.exchange;

import org.eclipse.jdt.annotation.NonNullByDefault;
