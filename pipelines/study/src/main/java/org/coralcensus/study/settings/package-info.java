/** A study's {@code coralcensus.toml}. Internal. */
@NullMarked
package org.coralcensus.study.settings;

import org.jspecify.annotations.NullMarked;
