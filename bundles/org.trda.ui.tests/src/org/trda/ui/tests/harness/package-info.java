/** What workbench tests share: a clean workbench, and a user's hands. */
@NonNullByDefault
package org.trda.ui.tests.harness;

import org.eclipse.jdt.annotation.NonNullByDefault;
