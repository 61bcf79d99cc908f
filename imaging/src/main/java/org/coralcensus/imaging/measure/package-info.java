/** Size and form of an outline on the reef's plane. Internal. */
@NullMarked
package org.coralcensus.imaging.measure;

import org.jspecify.annotations.NullMarked;
