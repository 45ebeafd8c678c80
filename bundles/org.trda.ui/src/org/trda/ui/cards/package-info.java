/** The parts that the Settings, Plan and Progress pages are made of. */
@NonNullByDefault
package org.trda.ui.cards;

import org.eclipse.jdt.annotation.NonNullByDefault;
