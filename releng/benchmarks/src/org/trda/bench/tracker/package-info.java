/** Reading long exports of bug trackers. */
@NonNullByDefault
package org.trda.bench.tracker;

import org.eclipse.jdt.annotation.NonNullByDefault;
