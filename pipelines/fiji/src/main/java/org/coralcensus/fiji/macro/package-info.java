/**
 * A command's options, as a macro gives them, as a dialog asks for them and as they are recorded.
 * Internal.
 */
@NullMarked
package org.coralcensus.fiji.macro;

import org.jspecify.annotations.NullMarked;
