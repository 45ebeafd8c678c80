/** Benchmarks that need the workbench. Ordinary test runs leave them out. */
@NonNullByDefault
package org.trda.ui.tests.benchmarks;

import org.eclipse.jdt.annotation.NonNullByDefault;
