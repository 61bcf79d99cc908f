package org.coralcensus.imaging.vision;

import java.util.ArrayList;
import java.util.List;
import org.opencv.core.Mat;

/** Releases every matrix handed to it, since the garbage collector cannot see native memory. */
public final class MatScope implements AutoCloseable {
  private final List<Mat> owned = new ArrayList<>();

  public MatScope() {
    OpenCv.load();
  }

  /** A new empty matrix, for OpenCV to write into. */
  public Mat mat() {
    return own(new Mat());
  }

  public <T extends Mat> T own(T mat) {
    owned.add(mat);
    return mat;
  }

  @Override
  public void close() {
    owned.forEach(Mat::release);
    owned.clear();
  }
}
