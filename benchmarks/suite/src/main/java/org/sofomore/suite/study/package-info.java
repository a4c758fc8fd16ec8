/** Studies: from what the user asked for, through the runs, to one record per run. Nothing here draws. */
@NullMarked
package org.sofomore.suite.study;

import org.jspecify.annotations.NullMarked;
