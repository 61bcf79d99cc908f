/**
 * The engine that runs SAM 2.1 and DINOv2 through ONNX Runtime. Nothing else loads that library.
 */
@NullMarked
package org.coralcensus.imaging.segment.networks;

import org.jspecify.annotations.NullMarked;
