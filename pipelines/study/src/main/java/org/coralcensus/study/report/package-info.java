/** The study's report. Internal. */
@NullMarked
package org.coralcensus.study.report;

import org.jspecify.annotations.NullMarked;
