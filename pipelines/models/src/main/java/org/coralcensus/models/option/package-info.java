/**
 * Options as text, read the same way from the command line, a settings file or a macro. Internal.
 */
@NullMarked
package org.coralcensus.models.option;

import org.jspecify.annotations.NullMarked;
