/**
 * Makes a study of an archive, inferring plots and dates from folders, names and EXIF. Internal.
 */
@NullMarked
package org.coralcensus.imports.archive;

import org.jspecify.annotations.NullMarked;
