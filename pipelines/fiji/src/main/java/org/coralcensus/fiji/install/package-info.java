/** Packs the plugin's jar and puts it into an ImageJ. Internal. */
@NullMarked
package org.coralcensus.fiji.install;

import org.jspecify.annotations.NullMarked;
