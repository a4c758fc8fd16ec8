/** Finds problems and algorithms by name. */
@NullMarked
package org.sofomore.suite.catalog;

import org.jspecify.annotations.NullMarked;
