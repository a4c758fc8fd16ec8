/** How solve asks an algorithm for designs, and has them evaluated. */
@NullMarked
package org.sofomore.suite.solve.search;

import org.jspecify.annotations.NullMarked;
