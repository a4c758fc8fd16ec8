/** Lattices, curves and sampling, from which the families make their fronts. */
@NullMarked
package org.sofomore.problems.internal.fronts;

import org.jspecify.annotations.NullMarked;
