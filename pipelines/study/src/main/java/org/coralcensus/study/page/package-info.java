/** The offline HTML shell and stylesheet that all reports share. Internal. */
@NullMarked
package org.coralcensus.study.page;

import org.jspecify.annotations.NullMarked;
