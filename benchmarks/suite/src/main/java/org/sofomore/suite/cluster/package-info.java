/** Submits a study to a cluster. */
@NullMarked
package org.sofomore.suite.cluster;

import org.jspecify.annotations.NullMarked;
