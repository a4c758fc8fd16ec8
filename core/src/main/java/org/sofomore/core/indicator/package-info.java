/**
 * Exact hypervolume indicators in any number of objectives.
 *
 * <p>All objectives are minimised, and arguments are never modified. Ties, duplicates, dominated points and points on
 * or beyond the reference point are ordinary input. A coordinate of positive infinity puts a point beyond every
 * reference point. NaN, negative infinity and an infinite reference point have no volume to offer and raise an
 * {@link java.lang.IllegalArgumentException} that gives their position.
 *
 * <p>Contributions and improvements are compensated sums of disjoint boxes, never differences of two totals, so a
 * result of 1e-13 has as many correct digits as a result of 1.
 */
@NullMarked
package org.sofomore.core.indicator;

import org.jspecify.annotations.NullMarked;
