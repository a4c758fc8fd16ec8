/** The single-objective optimisers: their interface, and CMA-ES. No API. */
@NullMarked
package org.sofomore.core.internal.kernel;

import org.jspecify.annotations.NullMarked;
