/** Models of the objectives, and the surrogate that Fast runs its kernels on. No API. */
@NullMarked
package org.sofomore.core.internal.models;

import org.jspecify.annotations.NullMarked;
