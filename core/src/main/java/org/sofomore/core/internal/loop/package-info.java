/** Algorithm 1 of the paper. No API. */
@NullMarked
package org.sofomore.core.internal.loop;

import org.jspecify.annotations.NullMarked;
