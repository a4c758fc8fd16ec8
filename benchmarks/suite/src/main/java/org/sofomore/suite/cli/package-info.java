/** The command line. */
@NullMarked
package org.sofomore.suite.cli;

import org.jspecify.annotations.NullMarked;
