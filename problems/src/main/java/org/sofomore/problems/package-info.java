/**
 * The paper's bi-objective problems with their exact optima, non-quadratic forms of them, and the bbob-biobj suite.
 * The MOEA Framework's {@code ProblemFactory} finds them all by name.
 */
@NullMarked
package org.sofomore.problems;

import org.jspecify.annotations.NullMarked;
