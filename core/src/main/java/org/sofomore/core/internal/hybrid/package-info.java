/** The hybrid: a portfolio of searchers, of which the kernels are one. No API. */
@NullMarked
package org.sofomore.core.internal.hybrid;

import org.jspecify.annotations.NullMarked;
