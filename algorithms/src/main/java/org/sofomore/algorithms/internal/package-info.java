/** Parts of the plugin that are no part of its API. */
@NullMarked
package org.sofomore.algorithms.internal;

import org.jspecify.annotations.NullMarked;
