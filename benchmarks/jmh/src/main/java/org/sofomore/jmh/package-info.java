/**
 * JMH benchmarks. In each class the method {@code sofomore} is ours, and every other one is a peer doing the same work
 * on the same data.
 */
@NullMarked
package org.sofomore.jmh;

import org.jspecify.annotations.NullMarked;
