/** The best points evaluated, the reference point, and the choice of a result. No API. */
@NullMarked
package org.sofomore.core.internal.front;

import org.jspecify.annotations.NullMarked;
