/** What tracking is given: a plot's photos, the rules and people's decisions. Internal. */
@NullMarked
package org.coralcensus.tracking.plot;

import org.jspecify.annotations.NullMarked;
