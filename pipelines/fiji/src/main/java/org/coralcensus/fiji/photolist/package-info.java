/** The workbench's step that edits a study's photo list and settings. */
@NullMarked
package org.coralcensus.fiji.photolist;

import org.jspecify.annotations.NullMarked;
