/** What a study is: its algorithms, problems and runs, as a file or the command line describes them. */
@NullMarked
package org.sofomore.suite.study;

import org.jspecify.annotations.NullMarked;
