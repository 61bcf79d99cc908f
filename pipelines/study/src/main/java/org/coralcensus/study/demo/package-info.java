/** The example study. Internal. */
@NullMarked
package org.coralcensus.study.demo;

import org.jspecify.annotations.NullMarked;
