/** The families of problems, a file each. */
@NullMarked
package org.sofomore.problems.internal.families;

import org.jspecify.annotations.NullMarked;
