/** Problems that a program in another language evaluates. */
@NullMarked
package org.sofomore.suite.external;

import org.jspecify.annotations.NullMarked;
