/**
 * Finds plates, markers and frames in a photo, and checks each find against the pixels. Internal.
 */
@NullMarked
package org.coralcensus.imaging.finding;

import org.jspecify.annotations.NullMarked;
