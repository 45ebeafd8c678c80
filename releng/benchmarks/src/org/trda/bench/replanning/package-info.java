/** A seeded simulation of recording and replanning, on synthetic projects. */
@NonNullByDefault
package org.trda.bench.replanning;

import org.eclipse.jdt.annotation.NonNullByDefault;
