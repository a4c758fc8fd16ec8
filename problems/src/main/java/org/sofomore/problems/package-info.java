/**
 * Test problems with their true fronts: the paper's with their exact optima, bbob-biobj, and the usual suites. The
 * MOEA Framework's {@code ProblemFactory} finds them all by name.
 */
@NullMarked
package org.sofomore.problems;

import org.jspecify.annotations.NullMarked;
