/** What the suite must know about particular algorithms, a class for each kind. */
@NullMarked
package org.sofomore.suite.adapter;

import org.jspecify.annotations.NullMarked;
