/** Vectors, matrices and random numbers. No API. */
@NullMarked
package org.sofomore.core.internal.math;

import org.jspecify.annotations.NullMarked;
