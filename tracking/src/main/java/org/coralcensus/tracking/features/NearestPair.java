package org.coralcensus.tracking.features;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.coralcensus.imaging.vision.MatScope;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;

/** The closest of some descriptors to a given one, and how close the runner-up came. */
record NearestPair(int index, double distance, double secondDistance) {
  /** One for each of the first keypoints. There must be at least two of the second. */
  static List<NearestPair> between(Keypoints from, Keypoints to, Detector detector) {
    return detector == Detector.QUICK ? byBits(from, to) : byLength(from, to);
  }

  /** Hamming distance over 256 bits. This loop is ten times as fast as OpenCV's general one. */
  private static List<NearestPair> byBits(Keypoints from, Keypoints to) {
    long[] queries = words(from);
    long[] candidates = words(to);
    return IntStream.range(0, from.points().size())
        .mapToObj(
            i ->
                byBits(
                    queries[4 * i],
                    queries[4 * i + 1],
                    queries[4 * i + 2],
                    queries[4 * i + 3],
                    candidates))
        .toList();
  }

  private static NearestPair byBits(long a, long b, long c, long d, long[] candidates) {
    int index = 0;
    int best = Integer.MAX_VALUE;
    int second = Integer.MAX_VALUE;
    for (int i = 0; i < candidates.length; i += 4) {
      int distance =
          Long.bitCount(a ^ candidates[i])
              + Long.bitCount(b ^ candidates[i + 1])
              + Long.bitCount(c ^ candidates[i + 2])
              + Long.bitCount(d ^ candidates[i + 3]);
      if (distance < second) {
        index = distance < best ? i / 4 : index;
        second = Math.max(best, distance);
        best = Math.min(best, distance);
      }
    }
    return new NearestPair(index, best, second);
  }

  private static long[] words(Keypoints keypoints) {
    long[] words = new long[keypoints.descriptors().length / Long.BYTES];
    ByteBuffer.wrap(keypoints.descriptors()).asLongBuffer().get(words);
    return words;
  }

  private static List<NearestPair> byLength(Keypoints from, Keypoints to) {
    try (var scope = new MatScope()) {
      Mat distances = scope.mat();
      Mat nearest = scope.mat();
      Core.batchDistance(
          floats(from, scope),
          floats(to, scope),
          distances,
          CvType.CV_32F,
          nearest,
          Core.NORM_L2,
          2);
      float[] distance = new float[2 * from.points().size()];
      int[] index = new int[distance.length];
      distances.get(0, 0, distance);
      nearest.get(0, 0, index);
      return IntStream.range(0, from.points().size())
          .mapToObj(i -> new NearestPair(index[2 * i], distance[2 * i], distance[2 * i + 1]))
          .toList();
    }
  }

  /** OpenCV vectorises distances between floats, but not between bytes. */
  private static Mat floats(Keypoints keypoints, MatScope scope) {
    int count = keypoints.points().size();
    Mat matrix = scope.own(new Mat(count, keypoints.descriptors().length / count, CvType.CV_8U));
    matrix.put(0, 0, keypoints.descriptors());
    matrix.convertTo(matrix, CvType.CV_32F);
    return matrix;
  }
}
