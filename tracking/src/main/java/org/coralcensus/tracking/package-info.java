/**
 * One plot through time: alignment, matching, identities and fates. Internal, except {@code api}.
 */
@NullMarked
package org.coralcensus.tracking;

import org.jspecify.annotations.NullMarked;
