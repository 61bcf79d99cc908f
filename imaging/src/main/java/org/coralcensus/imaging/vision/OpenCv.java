package org.coralcensus.imaging.vision;

import org.opencv.core.Core;

/** The gate to OpenCV. Call {@link #load} before touching any {@code org.opencv} class. */
public final class OpenCv {
  private static boolean loaded;

  private OpenCv() {}

  /** Loads the native libraries once. OpenCV stays on the calling thread: callers own the cores. */
  public static synchronized void load() {
    if (!loaded) {
      NativeLibraries.load();
      Core.setNumThreads(1);
      loaded = true;
    }
  }
}
