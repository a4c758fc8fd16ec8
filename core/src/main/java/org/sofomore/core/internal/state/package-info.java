/** Saving and loading. No API. */
@NullMarked
package org.sofomore.core.internal.state;

import org.jspecify.annotations.NullMarked;
