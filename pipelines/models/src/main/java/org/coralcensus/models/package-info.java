/** Runs population models for the command line, the plugin and a study's settings. Internal. */
@NullMarked
package org.coralcensus.models;

import org.jspecify.annotations.NullMarked;
