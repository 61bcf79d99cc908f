package org.coralcensus.study.report;

/** What a run has already made of each plot, by the plot's name. Only some are asked for. */
public interface PlotFiles {
  PlotMarkup markupOf(String plot);

  /** Only {@link PlotMarkup#histories}, which is quicker to get than all the markup. */
  String historiesOf(String plot);

  byte[] jpegOf(PlotMarkup.Image image);
}
