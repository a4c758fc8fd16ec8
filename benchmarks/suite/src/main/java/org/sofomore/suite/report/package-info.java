/** From a study's records to tables, figures and a page. Nothing here runs an algorithm. */
@NullMarked
package org.sofomore.suite.report;

import org.jspecify.annotations.NullMarked;
