/**
 * What a model found, and the tables, figures, summary and page that it is written as. Internal.
 */
@NullMarked
package org.coralcensus.models.report;

import org.jspecify.annotations.NullMarked;
