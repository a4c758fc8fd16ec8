/** One run on the user's own problem. */
@NullMarked
package org.sofomore.suite.solve;

import org.jspecify.annotations.NullMarked;
