/** A study's one window, which holds the steps. */
@NullMarked
package org.coralcensus.fiji.workbench;

import org.jspecify.annotations.NullMarked;
