/** The commands that check a model, plan it and report the plan. */
@NonNullByDefault
package org.trda.cli.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
