/** Makes studies from other programs' outlines. Internal. */
@NullMarked
package org.coralcensus.imports.convert;

import org.jspecify.annotations.NullMarked;
