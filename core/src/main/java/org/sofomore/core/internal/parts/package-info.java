/** What we add to the paper, a file each. No API. */
@NullMarked
package org.sofomore.core.internal.parts;

import org.jspecify.annotations.NullMarked;
