/** Reading what users wrote and writing files safely. Nothing under {@code org.sofomore.suite} is a library API. */
@NullMarked
package org.sofomore.suite.io;

import org.jspecify.annotations.NullMarked;
