/** The paper's quadratic problems and their optima. */
@NullMarked
package org.sofomore.problems.internal.paper;

import org.jspecify.annotations.NullMarked;
