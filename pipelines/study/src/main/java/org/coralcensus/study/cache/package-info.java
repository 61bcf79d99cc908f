/** What lets a rerun skip the work that is already done. Internal. */
@NullMarked
package org.coralcensus.study.cache;

import org.jspecify.annotations.NullMarked;
