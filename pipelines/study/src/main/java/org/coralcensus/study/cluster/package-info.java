/** Spreading a study over a Slurm cluster. Internal. */
@NullMarked
package org.coralcensus.study.cluster;

import org.jspecify.annotations.NullMarked;
