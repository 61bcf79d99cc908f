/** The workbench's step that shows each colony through the years. */
@NullMarked
package org.coralcensus.fiji.colonies;

import org.jspecify.annotations.NullMarked;
