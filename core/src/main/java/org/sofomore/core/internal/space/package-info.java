/** Bounds, integers and evaluated points. No API. */
@NullMarked
package org.sofomore.core.internal.space;

import org.jspecify.annotations.NullMarked;
