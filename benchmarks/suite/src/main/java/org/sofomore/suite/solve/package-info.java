/** One run on the user's own problem, with checkpoints, and the bridge to programs in other languages. */
@NullMarked
package org.sofomore.suite.solve;

import org.jspecify.annotations.NullMarked;
