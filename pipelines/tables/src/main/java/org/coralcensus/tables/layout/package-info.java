/** Recognises the layout of anyone's census table and turns it into transitions. Internal. */
@NullMarked
package org.coralcensus.tables.layout;

import org.jspecify.annotations.NullMarked;
