/** What a census tells the models: colonies followed from one survey to the next. Internal. */
@NullMarked
package org.coralcensus.demography.census;

import org.jspecify.annotations.NullMarked;
