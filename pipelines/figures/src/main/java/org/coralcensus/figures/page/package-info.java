/** The offline HTML shell and stylesheet that all reports share. Internal. */
@NullMarked
package org.coralcensus.figures.page;

import org.jspecify.annotations.NullMarked;
