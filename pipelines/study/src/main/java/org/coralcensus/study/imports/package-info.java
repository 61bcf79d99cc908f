/** Makes studies from other programs' outlines. Internal. */
@NullMarked
package org.coralcensus.study.imports;

import org.jspecify.annotations.NullMarked;
