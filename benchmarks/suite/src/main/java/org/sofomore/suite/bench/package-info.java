/** Runs the JMH benchmarks, and shows their results. */
@NullMarked
package org.sofomore.suite.bench;

import org.jspecify.annotations.NullMarked;
