package org.coralcensus.imaging.weights;

/** Hears how much of a download has arrived. Interrupting its thread stops a download. */
@FunctionalInterface
public interface DownloadProgress {
  DownloadProgress SILENT = (title, bytes, totalBytes) -> {};

  void arrived(String title, long bytes, long totalBytes);
}
