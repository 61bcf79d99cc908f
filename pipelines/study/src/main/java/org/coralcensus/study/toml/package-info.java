/** Typed values from a TOML file, with errors that name the key. Internal. */
@NullMarked
package org.coralcensus.study.toml;

import org.jspecify.annotations.NullMarked;
