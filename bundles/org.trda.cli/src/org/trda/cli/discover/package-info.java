/** {@code trda discover}, and the options with which {@code allocate} reads a folder of code. */
@NonNullByDefault
package org.trda.cli.discover;

import org.eclipse.jdt.annotation.NonNullByDefault;
