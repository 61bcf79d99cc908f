/** The run: every plot tracked or recalled, then tables, models and the report. Internal. */
@NullMarked
package org.coralcensus.study.run;

import org.jspecify.annotations.NullMarked;
