package org.coralcensus.tracking.api;

import java.nio.file.Path;
import java.time.LocalDate;

/**
 * A photo of a plot, and the file that holds its outlines and marks. Photos of one date are
 * replicates.
 */
public record PlotPhoto(LocalDate date, Path photo, Path outlines) {}
