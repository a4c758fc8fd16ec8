/** COMO and Fast: the loop, driven batch by batch. No API. */
@NullMarked
package org.sofomore.core.internal.como;

import org.jspecify.annotations.NullMarked;
