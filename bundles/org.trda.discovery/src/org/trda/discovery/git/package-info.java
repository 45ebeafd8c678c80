/** A git repository, read and never written: its files at a commit, and what its commits changed. */
@NonNullByDefault
package org.trda.discovery.git;

import org.eclipse.jdt.annotation.NonNullByDefault;
