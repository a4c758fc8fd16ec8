/** Algorithm 1 of the paper, and the interfaces that parts implement. No API. */
@NullMarked
package org.sofomore.core.internal.loop;

import org.jspecify.annotations.NullMarked;
