package org.coralcensus.imaging.segment.suggest;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.coralcensus.imaging.segment.grid.Appearance;

/**
 * Tells living colony from the rest of the reef, having learned from a study's own outlines. It is
 * Fisher's discriminant, scaled so that the outlined colonies average 1 and the rest 0.
 */
public final class TissueClassifier {
  /** Shrinkage for each feature. With DINOv2's 384, from 1 to 16 in all did equally well. */
  private static final double SHRINKAGE = 3.0 / 384;

  private final float[] weights;
  private final double offset;
  private final double separation;
  private final List<TrainingExamples.Specimen> specimens;

  private TissueClassifier(
      Moments living, Moments other, List<TrainingExamples.Specimen> specimens) {
    RealMatrix covariance = living.plus(other).covariance();
    int size = covariance.getRowDimension();
    for (int i = 0; i < size; i++) {
      covariance.setEntry(i, i, covariance.getEntry(i, i) * (1 + SHRINKAGE * size) + 1e-6);
    }
    RealVector gap = living.mean().subtract(other.mean());
    RealVector blend = new LUDecomposition(covariance).getSolver().solve(gap);
    blend = blend.mapDivide(blend.dotProduct(gap) + 1e-12);
    weights = new float[size];
    for (int i = 0; i < size; i++) {
      weights[i] = (float) blend.getEntry(i);
    }
    offset = blend.dotProduct(other.mean());
    RealMatrix within = living.covariance().add(other.covariance()).scalarMultiply(0.5);
    separation = 1 / Math.sqrt(blend.dotProduct(within.operate(blend)));
    this.specimens = specimens;
  }

  /** Empty when the examples lack either colonies or reef. */
  public static Optional<TissueClassifier> learn(List<TrainingExamples> examples) {
    Optional<Moments> living =
        examples.stream().flatMap(e -> e.living().stream()).reduce(Moments::plus);
    Optional<Moments> other =
        examples.stream().flatMap(e -> e.other().stream()).reduce(Moments::plus);
    var specimens = examples.stream().flatMap(e -> e.specimens().stream()).toList();
    return specimens.isEmpty() || other.orElseThrow().weight() == 0
        ? Optional.empty()
        : Optional.of(new TissueClassifier(living.orElseThrow(), other.get(), specimens));
  }

  /** How many standard deviations lie between the colonies and the reef that it learned from. */
  public double separation() {
    return separation;
  }

  double score(float[] features) {
    return Appearance.dot(weights, features) - offset;
  }

  /** The taxon of the outlined colony that looks most alike. */
  String taxon(float[] look) {
    return Collections.max(
            specimens, Comparator.comparingDouble(one -> Appearance.similarity(one.look(), look)))
        .taxon();
  }
}
