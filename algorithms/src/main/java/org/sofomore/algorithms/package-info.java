/**
 * COMO-CMA-ES, its fast variant, two corrected baselines and an exact hypervolume indicator for the MOEA Framework.
 * Its {@code AlgorithmFactory} finds the algorithms by name.
 */
@NullMarked
package org.sofomore.algorithms;

import org.jspecify.annotations.NullMarked;
