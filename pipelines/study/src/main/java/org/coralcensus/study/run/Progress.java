package org.coralcensus.study.run;

/** Hears how far a run has come. It is called from several threads, one at a time. */
@FunctionalInterface
public interface Progress {
  Progress SILENT = (stage, done, total) -> {};

  void advance(String stage, int done, int total);
}
