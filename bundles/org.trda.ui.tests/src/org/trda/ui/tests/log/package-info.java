/** Tests of importing failure logs. */
@NonNullByDefault
package org.trda.ui.tests.log;

import org.eclipse.jdt.annotation.NonNullByDefault;
