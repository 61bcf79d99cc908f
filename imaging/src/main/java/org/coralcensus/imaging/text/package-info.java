/** Words that people type: lengths and misspellings. Internal. */
@NullMarked
package org.coralcensus.imaging.text;

import org.jspecify.annotations.NullMarked;
