/** Allocating, and the Settings, Plan and Progress pages. */
@NonNullByDefault
package org.trda.ui.tests.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
