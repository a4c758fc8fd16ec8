/**
 * The Sofomore loop and CMA-ES, driven by ask and tell on plain arrays. Start at {@link org.sofomore.core.Sofomore}.
 * All objectives are minimised.
 */
@NullMarked
package org.sofomore.core;

import org.jspecify.annotations.NullMarked;
