/** Where kernels stand: the one owner of adding, removing and moving them. No API. */
@NullMarked
package org.sofomore.core.internal.placement;

import org.jspecify.annotations.NullMarked;
