/** One colony through the years, as the report and the workbench show it. */
@NullMarked
package org.coralcensus.study.history;

import org.jspecify.annotations.NullMarked;
