/** What bug trackers call their columns and values, in each language. The facts are in trackers.properties. */
@NonNullByDefault
package org.trda.exchange.tracker;

import org.eclipse.jdt.annotation.NonNullByDefault;
